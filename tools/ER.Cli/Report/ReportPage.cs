using ER.Cli.Jobs;
using ER.Deployment;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>A job's report: one HTML file with no scripts, which loads nothing, and whose size does not grow with the data.</summary>
internal static class ReportPage
{
    public const string FileName = "report.html";

    private const int MostSourcesNamed = 10;

    /// <param name="uncertainPairs">Finishes that section. It is called last, since another core may be at work on it.</param>
    public static void Write(TextWriter writer, Job job, JobSummary summary, Metrics metrics, Func<Html> uncertainPairs)
    {
        double threshold = Real(job.Query("SELECT Value FROM er.Options WHERE Job = @Job AND Name = N'Threshold';").Rows[0][0]);
        (Html columns, Html quality) = (Learnt.Columns(job), Quality.Render(job, metrics));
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
            {Figures(summary, metrics)}
            <div class="pair">{Distributions.Scores(job, threshold)}{Distributions.Sizes(summary)}</div>
            {Learnt.Findings(job)}
            {SampleEntities.Render(job)}
            {uncertainPairs()}
            {columns}
            {quality}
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

    private static Html Figures(JobSummary summary, Metrics metrics)
    {
        (string Name, long Value)[] figures =
        [
            ("Records", summary.Records),
            ("Entities", summary.Entities),
            ("With several records", summary.MatchedEntities),
            ("Records merged away", summary.Records - summary.Entities),
            ("Largest entity", summary.Largest),
        ];
        Html counts = Html.Each(figures, figure => $"<div><dt>{figure.Name}</dt><dd>{figure.Value:N0}</dd></div>");
        Html quality = metrics["Entities", "PairwiseF1"] is { } f1
            ? Html.Of($"""<div><dt><a href="#quality">Pairwise F1</a></dt><dd>{f1:F3}</dd></div>""")
            : Html.Empty;
        return Html.Of($"""<dl id="summary" class="figures">{counts}{quality}</dl>""");
    }
}
