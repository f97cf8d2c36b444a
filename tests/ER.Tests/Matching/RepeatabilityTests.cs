using ER.Deployment;
using ER.Embedded;
using ER.Tests.Cli;

namespace ER.Tests.Matching;

public class RepeatabilityTests
{
    [Fact]
    public void Entities_and_scores_do_not_depend_on_row_order_or_threads()
    {
        string[][] rows = [.. Workspace.ParseCsv(File.ReadAllText(Workspace.Sample)).Skip(1)];
        string[][] shuffled = [.. rows];
        new Random(1).Shuffle(shuffled);

        (List<string> entities, List<double> scores) = Resolve(rows, threads: 1);
        (List<string> otherEntities, List<double> otherScores) = Resolve(shuffled, threads: 4);

        Assert.InRange(entities.Count, 2, rows.Length - 1);
        Assert.Equal(entities, otherEntities);
        Assert.Equal(scores, otherScores);
    }

    // Rows are numbered as they come, as they are for a file without ids, so the ids change with the order too.
    private static (List<string> Entities, List<double> Scores) Resolve(string[][] rows, int threads)
    {
        using EmbeddedDatabase database = EmbeddedProduct.Open(new EmbeddedOptions { Threads = threads, DefersParsing = true }, Checkout.Product);
        database.LoadTable("dbo.Person", rows.Select(row => row[1..]));
        database.Execute("EXEC er.Resolve N'job', N'dbo.Person';");

        IEnumerable<string> entities = database.Query("SELECT EntityId, CAST(RecordId AS int) FROM er.Entities;").Rows
            .GroupBy(row => row[0], row => string.Join(',', rows[(int)row[1]!][1..]))
            .Select(entity => string.Join('\n', entity.Order(StringComparer.Ordinal)));
        IEnumerable<double> scores = database.Query("SELECT Score FROM er.CandidatePairs ORDER BY Score;").Rows.Select(row => (double)row[0]!);
        return ([.. entities.Order(StringComparer.Ordinal)], [.. scores]);
    }
}
