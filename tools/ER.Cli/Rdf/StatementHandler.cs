using System.Buffers;
using System.Text;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Parsing.Handlers;

namespace ER.Cli.Rdf;

/// <summary>Turns what a dotNetRDF parser finds into statements, keeping nothing between them.</summary>
internal sealed class StatementHandler(Action<Statement> use) : BaseRdfHandler
{
    private const string Unlabelled = "genid";

    private long unlabelledNodes;

    public override bool AcceptsAll => true;

    public override IBlankNode CreateBlankNode() => new BlankNode($"{Unlabelled}{++unlabelledNodes}");

    public override IBlankNode CreateBlankNode(string nodeId) =>
        new BlankNode(nodeId.StartsWith(Unlabelled, StringComparison.Ordinal) ? $"{Unlabelled}_{nodeId}" : nodeId);

    public override IUriNode CreateUriNode(Uri uri) => new UriNode(uri);

    public override ILiteralNode CreateLiteralNode(string literal) => new WrittenLiteral(literal, null, null);

    public override ILiteralNode CreateLiteralNode(string literal, string langSpec) =>
        new WrittenLiteral(literal, langSpec.Length == 0 ? null : langSpec, null);

    public override ILiteralNode CreateLiteralNode(string literal, Uri datatype) => new WrittenLiteral(literal, null, IriOf(datatype));

    protected override bool HandleTripleInternal(Triple t) => HandleQuadInternal(t, null);

    protected override bool HandleQuadInternal(Triple t, IRefNode? graph)
    {
        var literal = t.Object as WrittenLiteral;
        use(new Statement(NameOf(t.Subject), NameOf(t.Predicate), literal is null ? NameOf(t.Object) : Checked(literal.Value), literal is not null)
        {
            Language = literal?.WrittenLanguage,
            Datatype = literal?.WrittenDatatype,
            Graph = graph is null ? null : NameOf(graph),
        });
        return true;
    }

    private static string NameOf(INode node) => node switch
    {
        IUriNode named => IriOf(named.Uri),
        IBlankNode blank => Statement.BlankPrefix + blank.InternalID,
        _ => throw new RdfParseException("Only an IRI or a blank node can stand here"),
    };

    private static string IriOf(Uri uri)
    {
        string iri = VerbatimUris.TextOf(uri);
        return Iri.IsAbsolute(iri) ? Checked(iri) : throw new RdfParseException($"<{iri}> is not an absolute IRI");
    }

    private static string Checked(string text)
    {
        ReadOnlySpan<char> rest = text;
        while (rest.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var start)
        {
            rest = Rune.DecodeFromUtf16(rest[start..], out _, out int length) == OperationStatus.Done
                ? rest[(start + length)..]
                : throw new RdfParseException("An escape stands for half of a surrogate pair, which is not a character");
        }

        return text;
    }

    /// <summary>dotNetRDF's own literals normalise their text, lower their language and supply a datatype.</summary>
    private sealed class WrittenLiteral(string text, string? language, string? datatype) : LiteralNode(text, normalize: false)
    {
        public string? WrittenLanguage { get; } = language;

        public string? WrittenDatatype { get; } = datatype;
    }
}
