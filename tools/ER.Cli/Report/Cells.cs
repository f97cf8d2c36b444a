using System.Globalization;
using ER.Cli.Input;

namespace ER.Cli.Report;

/// <summary>Reads and shows the values of result sets, whichever numeric types the engine gave them.</summary>
internal static class Cells
{
    /// <summary>Characters shown of one value. With the limits on rows, this bounds the size of the report.</summary>
    public const int LongestValue = 120;

    public const int LongestSentence = 500;

    public static double Real(object? value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    public static long Whole(object? value) => Convert.ToInt64(value, CultureInfo.InvariantCulture);

    public static string Brief(object? value, int length = LongestValue)
    {
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return text.Length <= length ? text : UniqueName.Shorten(text, length) + "…";
    }

    public static Html Number(object? value, string format) =>
        Html.Of($"""<td class="number">{(value is null ? "" : Real(value).ToString(format, CultureInfo.InvariantCulture))}</td>""");

    /// <summary>Evidence for a match or against it.</summary>
    public static Html Weight(object? value) => value is null
        ? Html.Of($"<td></td>")
        : Html.Of($"""<td class="number {(Real(value) < 0 ? "against" : "for")}">{Real(value):+0.0;−0.0;0}</td>""");

    public static Html Value(object? value, bool isMarked) =>
        isMarked ? Html.Of($"<td><mark>{Brief(value)}</mark></td>") : Html.Of($"<td>{Brief(value)}</td>");

    public static Heading Numeric(string heading) => new(heading, IsNumeric: true);

    public static Html Table(IEnumerable<Heading> headings, Html rows) => Html.Of($"""
        <div class="scroll"><table><thead><tr>{Html.Each(headings, HeadingCell)}</tr></thead><tbody>{rows}</tbody></table></div>
        """);

    public static Html Section(string id, string title, string introduction, Html body) =>
        Html.Of($"""<section id="{id}"><h2>{title}</h2><p>{introduction}</p>{body}</section>""");

    private static Html HeadingCell(Heading heading) =>
        heading.IsNumeric ? Html.Of($"""<th class="number">{heading.Text}</th>""") : Html.Of($"<th>{heading.Text}</th>");

    internal readonly record struct Heading(string Text, bool IsNumeric = false)
    {
        public static implicit operator Heading(string text) => new(text);
    }
}
