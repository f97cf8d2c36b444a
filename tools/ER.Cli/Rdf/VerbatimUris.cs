using System.Text;
using VDS.RDF;

namespace ER.Cli.Rdf;

/// <summary>
/// Carries IRIs through dotNetRDF unchanged. Its parsers pass each through System.Uri, which escapes accents, lowers the
/// host and refuses some legal IRIs, so one that is at risk travels in a disguise that System.Uri leaves alone.
/// </summary>
internal sealed class VerbatimUris : IUriFactory
{
    private const string Start = "er-verbatim:";
    private const char End = ';';

    public bool InternUris { get; set; }

    public static string Disguise(string iri) =>
        Uri.TryCreate(iri, UriKind.Absolute, out Uri? uri) && uri.AbsoluteUri == iri && !iri.StartsWith(Start, StringComparison.Ordinal)
            ? iri
            : $"{Start}{Convert.ToHexString(Encoding.UTF8.GetBytes(iri))}{End}";

    public static string TextOf(Uri uri) => Reveal(uri.OriginalString);

    /// <param name="uri">An IRI, or a disguised one, which a prefixed name's local part may follow.</param>
    public Uri Create(string uri) => new(Disguise(Reveal(uri)));

    public Uri Create(Uri baseUri, string relativeUri) => Create(Iri.Resolve(relativeUri, TextOf(baseUri)));

    public bool TryGetUri(string uri, out Uri value)
    {
        value = null!;
        return false;
    }

    public void Clear()
    {
    }

    private static string Reveal(string text)
    {
        int end = text.StartsWith(Start, StringComparison.Ordinal) ? text.IndexOf(End) : -1;
        return end < 0 ? text : Encoding.UTF8.GetString(Convert.FromHexString(text.AsSpan(Start.Length..end))) + text[(end + 1)..];
    }
}
