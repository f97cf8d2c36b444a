using System.Xml;
using System.Xml.Linq;
using ER.Cli.Input;

namespace ER.Cli.Evaluation;

/// <summary>The OAEI alignment format. Published files disagree on its namespace, so only local names are read.</summary>
internal static class Alignment
{
    public static bool Recognizes(InputFile file)
    {
        using var reader = new StreamReader(new MemoryStream(file.Head(1024)), detectEncodingFromByteOrderMarks: true);
        string head = reader.ReadToEnd().TrimStart();
        return file.Extension is ".rdf" or ".xml" || head.StartsWith("<?xml", StringComparison.Ordinal)
            || head.StartsWith("<rdf:RDF", StringComparison.Ordinal);
    }

    /// <summary>The cells that state an equivalence.</summary>
    public static IEnumerable<TruePair> Read(InputFile file) => Load(file)
        .Descendants()
        .Where(cell => cell.Name.LocalName == "Cell" && Child(cell, "relation")?.Value.Trim() is null or "=")
        .Select(cell => new TruePair(null, Entity(file, cell, "entity1"), null, Entity(file, cell, "entity2")));

    private static XDocument Load(InputFile file)
    {
        // Alignments often abbreviate IRIs with entities of their own. Nothing outside the file is fetched.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null };
        try
        {
            using Stream content = file.OpenRead();
            using var reader = XmlReader.Create(content, settings);
            return XDocument.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException exception)
        {
            throw InputException.At(file.Path, Math.Max(exception.LineNumber, 1), $"the alignment is not valid XML. {exception.Message}");
        }
    }

    private static string Entity(InputFile file, XElement cell, string name) =>
        Child(cell, name)?.DescendantsAndSelf().Attributes().FirstOrDefault(iri => iri.Name.LocalName is "resource" or "about")?.Value
        ?? throw InputException.At(file.Path, ((IXmlLineInfo)cell).LineNumber, $"the cell has no {name} with an rdf:resource.");

    private static XElement? Child(XElement cell, string name) => cell.Elements().FirstOrDefault(child => child.Name.LocalName == name);
}
