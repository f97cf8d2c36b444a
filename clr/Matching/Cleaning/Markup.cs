using System.Globalization;
using System.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>Takes out the HTML that web forms and feeds leave in a value. The runtime's decoder is in a namespace that SAFE code avoids.</summary>
internal static class Markup
{
    private const int LongestEntity = 10;

    // Text that passed through two systems is escaped twice.
    private const int MostLayers = 3;

    private static readonly string[] Accents = ["acute", "grave", "circ", "tilde", "uml", "ring", "cedil", "slash", "caron"];

    private static readonly string[] Tags = ["a", "b", "br", "div", "em", "font", "i", "li", "p", "span", "strong", "sub", "sup", "u", "ul"];

    public static string Remove(string text)
    {
        for (int layer = 0; layer < MostLayers && text.IndexOf('&') >= 0; layer++)
        {
            text = Replace(text, '&', ';');
        }

        return text.IndexOf('<') < 0 ? text : Replace(text, '<', '>');
    }

    private static string Replace(string text, char opening, char closing)
    {
        var plain = new StringBuilder(text.Length);
        for (int index = 0; index < text.Length; index++)
        {
            int end = text[index] == opening ? text.IndexOf(closing, index) : -1;
            string? inner = end > index + 1 ? text.Substring(index + 1, end - index - 1) : null;
            string? means = inner is null ? null : opening == '<' ? Tag(inner) : inner.Length <= LongestEntity ? Entity(inner) : null;
            plain.Append(means ?? text.Substring(index, 1));
            index = means is null ? index : end;
        }

        return plain.ToString();
    }

    private static string? Tag(string inner) => Array.IndexOf(Tags, Lower(inner.Trim('/', ' ').Split(' ')[0])) >= 0 ? " " : null;

    // Accents and punctuation are folded away next, so their exact characters do not matter.
    private static string? Entity(string name) => Lower(name) switch
    {
        string lower when lower.StartsWith("#x", StringComparison.Ordinal) => Character(name.Substring(2), NumberStyles.AllowHexSpecifier),
        string lower when lower[0] == '#' => Character(name.Substring(1), NumberStyles.None),
        "amp" => "&",
        "lt" => "<",
        "gt" => ">",
        "apos" or "lsquo" or "rsquo" => "'",
        "quot" or "ldquo" or "rdquo" => "\"",
        "ndash" or "mdash" => "-",
        "nbsp" or "reg" or "trade" or "copy" or "deg" or "hellip" or "bull" or "middot" or "laquo" or "raquo" => " ",
        "szlig" => "ss",
        "aelig" or "oelig" => name.Substring(0, 2),
        "times" => "x",
        "frac12" or "frac14" or "frac34" => " " + name.Substring(4).Insert(1, "/"),
        string lower => Array.IndexOf(Accents, lower.Substring(1)) >= 0 ? name.Substring(0, 1) : null,
    };

    private static string? Character(string digits, NumberStyles style) =>
        int.TryParse(digits, style, CultureInfo.InvariantCulture, out int code) && code is (> 0 and < 0xD800) or (> 0xDFFF and <= 0x10FFFF)
            ? char.ConvertFromUtf32(code)
            : null;

    private static string Lower(string ascii)
    {
        char[] letters = ascii.ToCharArray();
        for (int index = 0; index < letters.Length; index++)
        {
            letters[index] = Characters.IsLetter(letters[index]) ? (char)(letters[index] | ' ') : letters[index];
        }

        return new string(letters);
    }
}
