using System.Buffers;
using System.Text.RegularExpressions;

namespace ER.Cli.Rdf;

/// <summary>IRIs as text. RDF compares them by character, so System.Uri, which rewrites them, cannot be used.</summary>
internal static partial class Iri
{
    /// <summary>The characters that N-Triples allows in no IRI.</summary>
    public static SearchValues<char> Forbidden { get; } =
        SearchValues.Create([.. Enumerable.Range(0, 0x21).Select(code => (char)code), .. "<>\"{}|^`\\"]);

    public static bool IsAbsolute(string iri) => Scheme().IsMatch(iri);

    /// <summary>Reference resolution as in RFC 3986, section 5.2. An absolute IRI is returned as it is.</summary>
    public static string Resolve(string reference, string baseIri)
    {
        if (IsAbsolute(reference))
        {
            return reference;
        }

        GroupCollection from = Parts().Match(baseIri).Groups;
        GroupCollection to = Parts().Match(reference).Groups;
        string path = to["path"].Value;
        string ending = to["query"].Value + to["fragment"].Value;
        if (to["authority"].Success)
        {
            return from["scheme"].Value + to["authority"].Value + RemoveDots(path) + ending;
        }

        string root = from["scheme"].Value + from["authority"].Value;
        string basePath = from["path"].Value;
        if (path.Length == 0)
        {
            return root + basePath + (to["query"].Success ? "" : from["query"].Value) + ending;
        }

        string folder = from["authority"].Success && basePath.Length == 0 ? "/" : basePath[..(basePath.LastIndexOf('/') + 1)];
        return root + RemoveDots(path.StartsWith('/') ? path : folder + path) + ending;
    }

    private static string RemoveDots(string path)
    {
        string[] segments = path.Split('/');
        int rootSegments = path.StartsWith('/') ? 1 : 0;
        var kept = new List<string>();
        foreach (string segment in segments)
        {
            if (segment is not ("." or ".."))
            {
                kept.Add(segment);
            }
            else if (segment == ".." && kept.Count > rootSegments)
            {
                kept.RemoveAt(kept.Count - 1);
            }
        }

        if (segments[^1] is "." or "..")
        {
            kept.Add("");
        }

        return string.Join('/', kept);
    }

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9+.-]*:")]
    private static partial Regex Scheme();

    [GeneratedRegex(
        "^(?<scheme>[A-Za-z][A-Za-z0-9+.-]*:)?(?<authority>//[^/?#]*)?(?<path>[^?#]*)(?<query>[?][^#]*)?(?<fragment>#.*)?",
        RegexOptions.Singleline)]
    private static partial Regex Parts();
}
