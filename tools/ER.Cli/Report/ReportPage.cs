using ER.Cli.Jobs;
using ER.Data;
using ER.Deployment;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>A job's report: one HTML file with no scripts, which loads nothing, and whose size does not grow with the data.</summary>
internal static class ReportPage
{
    public const string FileName = "report.html";

    private const int MostSourcesNamed = 10;

    /// <param name="quality">Rows of stage, metric and value, when truth was given.</param>
    public static void Write(TextWriter writer, Job job, JobSummary summary, ResultSet? quality)
    {
        double threshold = Real(job.Query("SELECT Value FROM er.Options WHERE Job = @Job AND Name = N'Threshold';").Rows[0][0]);
        writer.Write(Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{job.Name} · ER report</title>
            <style>{Style()}</style>
            </head>
            <body><main>
            {Title(job)}
            {Figures(summary)}
            <div class="pair">{Distributions.Scores(job, threshold)}{Distributions.Sizes(summary)}</div>
            {Learnt.Findings(job)}
            {(quality is null ? Html.Empty : Quality(quality))}
            {SampleEntities.Render(job)}
            {UncertainPairs.Render(job)}
            {Learnt.Columns(job)}
            </main></body>
            </html>

            """));
    }

    private static Html Style()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        Html style = Html.Empty;
        style.AppendLiteral(reader.ReadToEnd());
        return style;
    }

    private static Html Title(Job job)
    {
        IReadOnlyList<string> sources = job.Sources();
        string names = string.Join(", ", sources.Take(MostSourcesNamed)) + (sources.Count > MostSourcesNamed ? ", …" : "");
        return Html.Of($"""
            <header><h1>{job.Name}</h1>
            <p>{(sources.Count > 1 ? "Links between" : "Duplicates in")} {names} · ER {Product.CurrentVersion}</p></header>
            """);
    }

    private static Html Figures(JobSummary summary)
    {
        (string Name, long Value)[] figures =
        [
            ("Records", summary.Records),
            ("Entities", summary.Entities),
            ("With several records", summary.MatchedEntities),
            ("Records merged away", summary.Records - summary.Entities),
            ("Largest entity", summary.Largest),
        ];
        return Html.Of($"""
            <dl id="summary" class="figures">{Html.Each(figures, figure => $"<div><dt>{figure.Name}</dt><dd>{figure.Value:N0}</dd></div>")}</dl>
            """);
    }

    private static Html Quality(ResultSet quality)
    {
        Html Stage(IGrouping<object?, object?[]> stage) => Html.Of($"""
            <div>{Table([$"{stage.Key}", Numeric("")], Html.Each(stage, row => $"<tr><td>{row[1]}</td>{Number(row[2], "#,0.####")}</tr>"))}</div>
            """);

        return Section(
            "quality",
            "Quality",
            "Measured against the true pairs that you gave.",
            Html.Of($"""<div class="pair">{Html.Each(quality.Rows.GroupBy(row => row[0]), Stage)}</div>"""));
    }
}
