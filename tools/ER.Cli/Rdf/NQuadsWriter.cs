using System.Buffers;
using System.Globalization;
using System.Text;

namespace ER.Cli.Rdf;

/// <summary>
/// Writes a statement a line: N-Triples, or N-Quads when it has a graph. dotNetRDF's writers take System.Uri, which would
/// respell the IRIs.
/// </summary>
internal sealed class NQuadsWriter(TextWriter writer)
{
    private static readonly SearchValues<char> EscapedInText =
        SearchValues.Create([.. Enumerable.Range(0, 0x20).Select(code => (char)code), '"', '\\', '\x7F', '\x85', '\u2028', '\u2029']);

    public void Write(Statement statement)
    {
        WriteNode(statement.Subject);
        WriteNode(statement.Predicate);
        if (statement.IsLiteral)
        {
            WriteLiteral(statement);
        }
        else
        {
            WriteNode(statement.Object);
        }

        if (statement.Graph is { } graph)
        {
            WriteNode(graph);
        }

        writer.Write(".\n");
    }

    private static string Escape(string text, SearchValues<char> special, Func<char, string> escape)
    {
        if (!text.AsSpan().ContainsAny(special))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (char character in text)
        {
            _ = special.Contains(character) ? escaped.Append(escape(character)) : escaped.Append(character);
        }

        return escaped.ToString();
    }

    private static string EscapeInText(char character) => character switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}"),
    };

    private static string Bracket(string iri) => $"<{Escape(iri, Iri.Forbidden, character => Uri.HexEscape(character))}>";

    private void WriteNode(string name)
    {
        writer.Write(name.StartsWith(Statement.BlankPrefix, StringComparison.Ordinal) ? name : Bracket(name));
        writer.Write(' ');
    }

    private void WriteLiteral(Statement statement)
    {
        string tag = statement switch
        {
            { Language: { } language } => $"@{language}",
            { Datatype: { } datatype } => $"^^{Bracket(datatype)}",
            _ => "",
        };
        writer.Write($"\"{Escape(statement.Object, EscapedInText, EscapeInText)}\"{tag} ");
    }
}
