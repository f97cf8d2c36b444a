using ER.Cli.Jobs;
using ER.Data;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>The report's sections on what the job found out about its data.</summary>
internal static class Learnt
{
    private const int MostFindings = 50;
    private const int MostColumns = 200;
    private const int MostLevels = 300;

    public static Html Findings(Job job)
    {
        const string Query = """
            SELECT TOP (@Top) Severity, Finding, Details
            FROM er.Findings
            WHERE Job = @Job
            ORDER BY CASE Severity WHEN N'Error' THEN 1 WHEN N'Warning' THEN 2 ELSE 3 END, FindingId, Finding, Details;
            """;
        ResultSet findings = job.Query(Query, ("@Top", MostFindings));
        Html rows = Html.Each(findings.Rows, row => $"""
            <tr><th class="{row[0]}">{row[0]}</th><td>{Brief(row[1], LongestSentence)}</td>
            <td class="soft">{Brief(row[2], LongestSentence)}</td></tr>
            """);
        return findings.Rows.Count == 0
            ? Section("findings", "Findings", "Nothing in the data or the model needs your attention.", Html.Empty)
            : Section("findings", "Findings", $"Worth knowing before you use the result.{Rest(findings, MostFindings, "er.Findings")}",
                Table(["Severity", "Finding", "Details"], rows));
    }

    public static Html Columns(Job job)
    {
        const string Query = """
            SELECT TOP (@Top) p.Source, p.Property, p.Attribute, p.Role, p.Comparison, p.Coverage, p.Discriminability, p.Reason
            FROM er.Properties AS p
            JOIN er.JobSources AS s ON s.Job = p.Job AND s.Source = p.Source
            WHERE p.Job = @Job
            ORDER BY s.Position, p.Position, p.Property;
            """;
        ResultSet columns = job.Query(Query, ("@Top", MostColumns));
        Html rows = Html.Each(columns.Rows, row => $"""
            <tr><td class="soft">{Brief(row[0])}</td><th>{Brief(row[1])}</th><td>{Brief(row[2])}</td><td>{row[3]}</td><td>{row[4]}</td>
            {Number(row[5], "0%")}{Number(row[6], "0%")}<td class="soft">{Brief(row[7], LongestSentence)}</td></tr>
            """);
        Heading[] headings = ["Source", "Column", "Attribute", "Role", "Compared as", Numeric("Filled"), Numeric("Distinct"), "Why"];
        return Section(
            "columns",
            "Columns",
            $"What was learnt about each. Columns with one attribute are compared with each other.{Rest(columns, MostColumns, "er.Properties")}",
            Html.Of($"{Table(headings, rows)}{Model(job)}"));
    }

    private static Html Model(Job job)
    {
        const string Query = """
            SELECT TOP (@Top) Attribute, Description, MatchProbability, NonMatchProbability, Weight
            FROM er.Model
            WHERE Job = @Job
            ORDER BY Attribute, Level DESC;
            """;
        ResultSet levels = job.Query(Query, ("@Top", MostLevels));
        Html rows = Html.Each(levels.Rows, row => $"""
            <tr><th>{Brief(row[0])}</th><td>{Brief(row[1])}</td>{Number(row[2], "0.0%")}{Number(row[3], "0.000%")}{Weight(row[4])}</tr>
            """);
        return levels.Rows.Count == 0 ? Html.Empty : Html.Of($"""
            <details id="model"><summary>The weight of each kind of agreement</summary>
            <p>A positive weight speaks for a match, and a negative one against.{Rest(levels, MostLevels, "er.Model")}</p>
            {Table(["Attribute", "Agreement", Numeric("Among matches"), Numeric("Among others"), Numeric("Weight")], rows)}</details>
            """);
    }

    private static string Rest(ResultSet shown, int limit, string view) =>
        shown.Rows.Count < limit ? "" : $" These are the first {limit}; {view} has them all.";
}
