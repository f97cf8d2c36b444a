using System.Globalization;
using ER.Cli.Input;

namespace ER.Cli.Report;

/// <summary>Reads and shows the values of result sets, whichever numeric types the engine gave them.</summary>
internal static class Cells
{
    /// <summary>Characters shown of one value. With the limits on rows, this bounds the size of the report.</summary>
    public const int LongestValue = 120;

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

    /// <param name="headings">One that starts with # is for a column of numbers.</param>
    public static Html Table(IEnumerable<string> headings, Html rows) => Html.Of($"""
        <div class="scroll"><table><thead><tr>{Html.Each(headings, Heading)}</tr></thead><tbody>{rows}</tbody></table></div>
        """);

    public static Html Section(string id, string title, string introduction, Html body) =>
        Html.Of($"""<section id="{id}"><h2>{title}</h2><p>{introduction}</p>{body}</section>""");

    private static Html Heading(string text) =>
        text.StartsWith('#') ? Html.Of($"""<th class="number">{text[1..]}</th>""") : Html.Of($"<th>{text}</th>");
}
