using System.Runtime.CompilerServices;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Parsing.Contexts;
using VDS.RDF.Parsing.Tokens;

namespace ER.Cli.Rdf;

/// <summary>Sits between dotNetRDF's Turtle tokeniser and its parser, to resolve each IRI and protect its spelling.</summary>
internal sealed class TurtleReader(TextReader text, string baseIri) : ITokeniser
{
    /// <summary>The parser recurses, and a stack overflow cannot be caught.</summary>
    private const int DeepestNesting = 500;

    private readonly TurtleTokeniser tokens = new(text, TurtleSyntax.W3C, false);
    private string baseIri = baseIri;
    private int previousType;
    private int nesting;

    /// <summary>The line of the latest token.</summary>
    public int Line { get; private set; } = 1;

    public void Read(IRdfHandler handler) => Parse(
        new TurtleParser(TurtleSyntax.W3C, false),
        new TurtleParserContext(handler, this, TurtleSyntax.W3C, TokenQueueMode.SynchronousBufferDuringParsing, false, false, new VerbatimUris()));

    public IToken GetNextToken()
    {
        IToken token = tokens.GetNextToken();
        bool followsBase = previousType == Token.BASEDIRECTIVE;
        previousType = token.TokenType;
        Line = Math.Max(Line, token.StartLine);
        switch (token.TokenType)
        {
            case Token.URI when followsBase:
                baseIri = Iri.Resolve(token.Value, baseIri);
                return new UriToken($"<{VerbatimUris.Disguise(baseIri)}>", token.StartLine, token.StartPosition, token.EndPosition);
            case Token.URI:
                return new UriToken(Protect(token.Value, token), token.StartLine, token.StartPosition, token.EndPosition);
            case Token.DATATYPE when token.Value.StartsWith('<'):
                return new DataTypeToken(Protect(token.Value[1..^1], token), token.StartLine, token.StartPosition, token.EndPosition);
            case Token.BLANKNODEWITHID when token.Value.LastIndexOf(':') > 1:
                throw new RdfParseException($"The blank node {token.Value} has a colon in its label", token);
            case Token.LEFTBRACKET or Token.LEFTSQBRACKET when ++nesting > DeepestNesting:
                throw new RdfParseException($"Brackets are nested more than {DeepestNesting} deep", token);
            case Token.RIGHTBRACKET or Token.RIGHTSQBRACKET:
                nesting--;
                return token;
            default:
                return token;
        }
    }

    // The parser's public methods make their own tokeniser.
    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void Parse(TurtleParser parser, TurtleParserContext context);

    private string Protect(string reference, IToken token) => reference.AsSpan().ContainsAny(Iri.Forbidden)
        ? throw new RdfParseException($"<{reference}> holds a character that no IRI may", token)
        : $"<{VerbatimUris.Disguise(Iri.Resolve(reference, baseIri))}>";
}
