using ER.Cli.Jobs;
using ER.Data;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>The head of the review queue, each pair with what er.Explain says of it.</summary>
internal sealed class UncertainPairs
{
    private const int MostPairs = 6;
    private const int MostProperties = 20;

    private readonly IReadOnlyList<object?[]> pairs;
    private readonly Html[] explained;
    private int taken;

    public UncertainPairs(Job job)
    {
        const string Query = """
            SELECT TOP (@Top) LeftSource, LeftId, RightSource, RightId FROM er.ReviewQueue WHERE Job = @Job ORDER BY Priority;
            """;
        pairs = job.Query(Query, ("@Top", MostPairs)).Rows;
        explained = new Html[pairs.Count];
    }

    /// <summary>Explains the pairs that are left. Several sessions can share the work.</summary>
    public void Explain(Job job)
    {
        while (Interlocked.Increment(ref taken) - 1 is var place && place < pairs.Count)
        {
            explained[place] = Explained(job, pairs[place]);
        }
    }

    public Html Render() => Section(
        "pairs",
        "Most uncertain pairs",
        pairs.Count == 0
            ? "No pair is in doubt."
            : "A positive weight speaks for a match, and a negative one against. Settle these with er review or er.Decide.",
        Html.Of($"""<div class="pair">{Html.Each(explained, pair => pair)}</div>"""));

    private static Html Explained(Job job, object?[] pair)
    {
        ResultSet explanation = job.Query(
            "EXEC er.Explain @Job = @Job, @LeftId = @LeftId, @RightId = @RightId, @LeftSource = @LeftSource, @RightSource = @RightSource;",
            ("@LeftSource", pair[0]), ("@LeftId", pair[1]), ("@RightSource", pair[2]), ("@RightId", pair[3]));
        List<Dictionary<string, object?>> rows = [.. explanation.Rows.Select(row => explanation.Columns.Zip(row).ToDictionary())];
        Html properties = Html.Each(rows.Where(row => row["Property"] is not null).Take(MostProperties), Property);
        string Record(int source) => (Equals(pair[0], pair[2]) ? "" : $"{Brief(pair[source], 30)} ") + Brief(pair[source + 1], 40);

        return Html.Of($"""
            <article><h3>{(rows[0]["IsLinked"] is true ? "Linked" : "Not linked")} <span class="soft">· score {rows[0]["Score"]:F3}</span></h3>
            <p>{Brief(rows[0]["Reason"], LongestSentence)}</p>
            {Table(["Property", Record(0), Record(2), "Agreement", Numeric("Weight")], properties)}</article>
            """);
    }

    private static Html Property(Dictionary<string, object?> row)
    {
        bool differs = row["LeftValue"] is string left && row["RightValue"] is string right
            && !left.Equals(right, StringComparison.OrdinalIgnoreCase);
        return Html.Of($"""
            <tr><th>{Brief(row["Property"], 40)}</th>{Value(row["LeftValue"], differs)}{Value(row["RightValue"], differs)}
            <td class="soft">{Brief(row["Agreement"])}</td>{Weight(row["Weight"])}</tr>
            """);
    }
}
