namespace ER.Tests.Matching;

/// <summary>Training on data drawn from known parameters.</summary>
public class TrainingTests
{
    private const int Entities = 600;

    private static readonly double[] AgreementInMatches = [0.95, 0.9, 0.8, 0.7, 0.6];

    [Fact]
    public void EM_recovers_how_often_matches_agree_without_labels()
    {
        var random = new Random(1);
        string[][] originals = [.. Enumerable.Range(0, Entities).Select(_ => Array.ConvertAll(AgreementInMatches, _ => Word(random)))];
        string[][] copies =
            [.. originals.Select(row => row.Select((value, column) => random.NextDouble() < AgreementInMatches[column] ? value : Word(random)).ToArray())];
        using var database = TestDatabase.Create();
        database.LoadTable("dbo.Drawn", [.. originals, .. copies]);

        database.Execute("EXEC er.Resolve N'job', N'dbo.Drawn';");

        ResultSet learnt = database.Query("SELECT MatchProbability FROM er.Model WHERE Description = N'equal' ORDER BY Attribute;");
        Assert.Equal(AgreementInMatches.Length, learnt.Rows.Count);
        Assert.All(learnt.Rows, (row, column) => Assert.Equal(AgreementInMatches[column], (double)row[0]!, tolerance: 0.05));
    }

    [Fact]
    public void Labels_teach_a_distinction_that_the_data_cannot_show_and_it_holds_for_unlabelled_pairs()
    {
        // Every second pair differs in its last column. Unlabelled, that looks like an unreliable column.
        var random = new Random(2);
        string[][] originals = [.. Enumerable.Range(0, 200).Select(_ => Enumerable.Range(0, 8).Select(_ => Word(random)).ToArray())];
        string[][] copies = [.. originals.Select((row, index) => (string[])[row[0] + "x", .. row[1..^1], index % 2 == 0 ? row[^1] : Word(random)])];
        using var database = TestDatabase.Create();
        database.LoadTable("dbo.Drawn", [.. originals, .. copies]);
        database.Execute("SELECT id AS LeftId, id + 200 AS RightId, 1 - id % 2 AS IsMatch INTO dbo.Label FROM dbo.Drawn WHERE id < 100;");
        const string UnlabelledLinks = "SELECT COUNT(*), SUM(CAST(LeftId AS int) % 2) FROM er.Links WHERE CAST(LeftId AS int) % 200 >= 100;";

        database.Execute("EXEC er.Resolve N'job', N'dbo.Drawn';");
        Assert.Equal([100, 50], database.Query(UnlabelledLinks).Rows[0]);

        database.Execute("EXEC er.Train N'job', N'dbo.Label'; EXEC er.Resolve N'job';");
        Assert.Equal([50, 0], database.Query(UnlabelledLinks).Rows[0]);

        database.Execute("EXEC er.Train N'job', N''; EXEC er.Resolve N'job';");
        Assert.Equal([100, 50], database.Query(UnlabelledLinks).Rows[0]);
    }

    [Fact]
    public void Duplicates_are_inferred_for_the_one_source_that_has_them()
    {
        var random = new Random(3);
        string[][] clean = [.. Enumerable.Range(0, 100).Select(_ => Enumerable.Range(0, 5).Select(_ => Word(random)).ToArray())];
        string[] Slipped(string[] row, int column) => [.. row.Select((value, index) => index == column ? value + "x" : value)];
        using var database = TestDatabase.Create();
        database.LoadTable("dbo.Clean", clean);
        database.LoadTable("dbo.Dirty", [.. clean.Select(row => Slipped(row, 0)), .. clean.Take(50).Select(row => Slipped(row, 1))]);

        database.Execute("EXEC er.Resolve N'job', N'dbo.Clean', N'dbo.Dirty';");

        Assert.Equal([false, true], database.Query("SELECT HasDuplicates FROM er.JobSources ORDER BY Position;").Rows.Select(row => row[0]));
        Assert.Equal(clean.Length, database.Scalar<int>("SELECT COUNT(DISTINCT EntityId) FROM er.Entities;"));
    }

    private static string Word(Random random) => new(random.GetItems("abcdefghijklmnopqrstuvw".AsSpan(), 9));
}
