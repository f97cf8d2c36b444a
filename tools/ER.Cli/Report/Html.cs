using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace ER.Cli.Report;

/// <summary>Markup made from an interpolated string. Every hole is encoded unless it is itself Html, so values stay text.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (formattedCount * 16));

    public static Html Empty => new(0, 0);

    public static Html Of(Html html) => html;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render)
    {
        Html all = Empty;
        foreach (T item in items)
        {
            all.AppendFormatted(render(item));
        }

        return all;
    }

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html html) => markup.Append(html.markup);

    public void AppendFormatted<T>(T value, string? format = null) => markup.Append(WebUtility.HtmlEncode(
        value is IFormattable formattable ? formattable.ToString(format, CultureInfo.InvariantCulture) : value?.ToString()));

    public override string ToString() => markup.ToString();
}
