using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using ER.Cli.Input;
using VDS.RDF;
using VDS.RDF.Parsing;

namespace ER.Cli.Rdf;

/// <summary>An N-Triples, N-Quads, Turtle or RDF/XML file. Nothing that it refers to is ever fetched.</summary>
internal sealed partial class RdfFile(InputFile file, string? baseIri)
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    public static bool IsRdf(InputFile file) => file.Extension is ".nt" or ".nq" or ".ttl" or ".rdf" or ".owl" or ".xml";

    /// <summary>Hands over each statement as it is read.</summary>
    /// <exception cref="InputException">The file is not well formed. The message names the line.</exception>
    public void Read(Action<Statement> use)
    {
        string start = baseIri ?? new Uri(Path.GetFullPath(file.Path)).AbsoluteUri;
        if (!Iri.IsAbsolute(start))
        {
            throw new InputException($"--base takes an absolute IRI, such as http://example.org/, not '{start}'.");
        }

        var handler = new StatementHandler(use);
        using Stream content = file.OpenRead();
        if (IsXml())
        {
            var reader = new RdfXmlReader(content, start);
            NamingLine(() => reader.Read(handler), () => reader.Line);
        }
        else if (file.Extension is ".nt" or ".nq")
        {
            ReadLines(content, handler);
        }
        else
        {
            using var text = new StreamReader(content, StrictUtf8);
            var reader = new TurtleReader(text, start);
            NamingLine(() => reader.Read(handler), () => reader.Line);
        }
    }

    // Ontologies are published in both syntaxes under the one extension.
    private bool IsXml() => file.Extension is ".rdf" or ".xml"
        || (file.Extension is ".owl" && XmlStart().IsMatch(Encoding.UTF8.GetString(file.Head(200))));

    /// <summary>A statement is a line, so parsing each alone gives every fault its exact line.</summary>
    private void ReadLines(Stream content, StatementHandler handler)
    {
        using var text = new StreamReader(content, StrictUtf8);
        var uris = new VerbatimUris();
        var triples = new NTriplesParser(NTriplesSyntax.Rdf11);
        var quads = new NQuadsParser(NQuadsSyntax.Rdf11);
        Action<IRdfHandler, TextReader, IUriFactory> parse = file.Extension == ".nq" ? quads.Load : triples.Load;
        long number = 0;
        NamingLine(ParseEach, () => number, trustsParser: false);

        void ParseEach()
        {
            while (text.ReadLine() is { } line)
            {
                number++;
                using var one = new StringReader(line + "\n");
                parse(handler, one, uris);
            }
        }
    }

    private void NamingLine(Action parse, Func<long> lineReached, bool trustsParser = true)
    {
        try
        {
            parse();
        }
        catch (DecoderFallbackException)
        {
            throw InputException.At(file.Path, FirstLineThatIsNotUtf8(), "the text is not UTF-8, as RDF must be.");
        }
        catch (XmlException exception)
        {
            string cause = exception.InnerException is XmlException
                ? "it refers to another file, and ER fetches nothing."
                : exception.Message;
            throw InputException.At(file.Path, exception.LineNumber > 0 ? exception.LineNumber : lineReached(), cause);
        }
        catch (Exception exception) when (exception is RdfException or FormatException or ArgumentException or InvalidOperationException
            or NullReferenceException or InvalidCastException or OverflowException && IsParsers(exception))
        {
            long line = trustsParser && exception is RdfParseException { StartLine: > 0 } placed ? placed.StartLine : lineReached();
            throw InputException.At(file.Path, line, Noise().Replace(exception.Message, "").ReplaceLineEndings(" ").Trim().TrimEnd('.') + ".");
        }
    }

    /// <summary>Some malformed input makes dotNetRDF fail with a general exception, which must not be confused with one of ours.</summary>
    private static bool IsParsers(Exception exception) => !exception.Data.Contains(StagedGraph.StoringFailed);

    private long FirstLineThatIsNotUtf8()
    {
        using var bytes = new StreamReader(file.OpenRead(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        long number = 1;
        while (bytes.ReadLine() is { } line && System.Text.Unicode.Utf8.IsValid(Encoding.Latin1.GetBytes(line)))
        {
            number++;
        }

        return number;
    }

    [GeneratedRegex(@"^\uFEFF?\s*<(\?xml|!|[\w:]+\s)")]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"\[[^\]]*Line \d+[^\]]*\]|VDS\.RDF\.Parsing\.Tokens\.")]
    private static partial Regex Noise();
}
