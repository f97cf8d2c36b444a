using System.Text.RegularExpressions;
using ER.Cli.Jobs;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>The report's section on how the result compares with the truth.</summary>
internal static partial class Quality
{
    private const double Side = 150;
    private const double Left = 34;
    private const double Top = 8;

    public static Html Render(Job job, Metrics metrics)
    {
        if (metrics.All.Count == 0)
        {
            return Html.Empty;
        }

        Html tables = Html.Each(metrics.All.Where(metric => metric.Value is not null).GroupBy(metric => metric.Stage), stage => Table(
            [stage.Key, Numeric("")],
            Html.Each(stage, metric => $"<tr><td>{Spaced(metric.Name)}</td>{Number(metric.Value, "#,0.####")}</tr>")));
        return Section(
            "quality",
            "Quality",
            "Measured against the truth that was given. Entities are the final result; blocking and links are the steps before it.",
            Html.Of($"""<div class="columns">{tables}{Curves(job)}</div>"""));
    }

    private static Html Curves(Job job)
    {
        const string Query = "SELECT Recall, [Precision], FalsePositiveRate FROM er.Curves WHERE Job = @Job ORDER BY Threshold DESC;";
        IReadOnlyList<object?[]> points = job.Query(Query).Rows;
        return points.Count == 0 ? Html.Empty : Html.Of($"""
            {Curve("Recall", "Precision", points.Select(point => (Real(point[0]), Real(point[1]))))}
            {Curve("False positive rate", "Recall", points.Select(point => (Real(point[2]), Real(point[0]))).Prepend((0, 0)))}
            """);
    }

    private static Html Curve(string across, string up, IEnumerable<(double X, double Y)> points)
    {
        // Points too close to tell apart would only swell the file.
        string line = string.Join(' ', points.Select(point => $"{Left + (point.X * Side):F0},{Top + ((1 - point.Y) * Side):F1}").Distinct());
        return Html.Of($"""
            <svg class="curve" viewBox="0 0 200 180" role="img" aria-label="{up} against {across} at each threshold">
            <rect x="{Left}" y="{Top}" width="{Side}" height="{Side}"/><polyline points="{line}"/>
            <text x="{Left - 7}" y="{Top + Side + 13}">0</text><text x="{Left + Side}" y="{Top + Side + 13}">1</text>
            <text x="{Left - 7}" y="{Top + 5}">1</text><text x="{Left + (Side / 2)}" y="{Top + Side + 15}">{across}</text>
            <text transform="translate({Left - 10} {Top + (Side / 2)}) rotate(-90)">{up}</text></svg>
            """);
    }

    /// <summary>PairsCompleteness as "Pairs Completeness", keeping initials together.</summary>
    private static string Spaced(string name) => WordStart().Replace(name, " ");

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();
}
