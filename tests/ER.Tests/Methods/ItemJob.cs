using System.Globalization;
using ER.Data;

namespace ER.Tests.Methods;

/// <summary>A job over <see cref="Item"/>s, whose columns are c0, c1 and so on.</summary>
internal sealed class ItemJob
{
    private readonly IDatabase database;
    private readonly string name = $"job{Guid.NewGuid():N}";

    public ItemJob(MethodsDatabase fixture, IReadOnlyList<Item> items)
    {
        database = fixture.Database;
        Run("EXEC er.CreateJob @Job;");

        string columns = string.Concat(items[0].Values.Select((_, column) => $", c{column} nvarchar(1000) NULL"));
        foreach (IGrouping<int, Item> source in items.GroupBy(item => item.Source).OrderBy(source => source.Key))
        {
            string table = $"dbo.{name}_{source.Key}";
            Run($"CREATE TABLE {table} (id int NOT NULL PRIMARY KEY{columns});");
            Insert(table, source.Select(item => item.Id + string.Concat(item.Values.Select(value => value is null ? ", NULL" : $", N'{value}'"))));
            Run($"EXEC er.LoadTable N'{table}', N'{table}'; EXEC er.AddSource @Job, N'{table}';");
        }
    }

    public static int Number(object? value) => Convert.ToInt32(value, CultureInfo.InvariantCulture);

    public static (int, int) Pair(object?[] row) => Pair(Number(row[0]), Number(row[1]));

    public static (int, int) Pair(int first, int second) => (Math.Min(first, second), Math.Max(first, second));

    /// <summary>Runs a batch in which @Job is this job's name.</summary>
    public void Run(string batch) => database.Execute(batch, ("@Job", name));

    public IReadOnlyList<object?[]> Query(string batch) => database.Query(batch, ("@Job", name)).Rows;

    public SortedSet<(int, int)> Block(string settings)
    {
        Run($"EXEC er.Block @Job, {settings};");
        return Kept();
    }

    public int Estimate(string settings) => Number(Query($"EXEC er.Block @Job, {settings}, @EstimateOnly = 1;")[0][5]);

    public SortedSet<(int, int)> Apply(string settings)
    {
        Run($"EXEC er.ApplyStrategy @Job, {settings};");
        return Kept();
    }

    public SortedSet<(int, int)> Kept() => [.. Scores().Keys];

    /// <summary>The scores of the kept pairs.</summary>
    public Dictionary<(int, int), double> Scores() =>
        Query("SELECT LeftId, RightId, Score FROM er.CandidatePairs WHERE Job = @Job AND IsKept = 1;")
            .ToDictionary(Pair, row => (double?)row[2] ?? double.NaN);

    /// <summary>What the product breaks ties by, for each id.</summary>
    public Dictionary<int, (long Fingerprint, int Key)> TieBreakers() => Query("""
        SELECT r.RecordId, p.Fingerprint, p.RecordKey
        FROM er_internal.Job AS j
        JOIN er_internal.JobRecord AS p ON p.JobId = j.JobId
        JOIN er_internal.Record AS r ON r.RecordKey = p.RecordKey
        WHERE j.Name = @Job;
        """).ToDictionary(row => Number(row[0]), row => ((long)row[1]!, (int)row[2]!));

    /// <returns>The table's name.</returns>
    public string CreateTruth(IEnumerable<(int, int)> pairs)
    {
        string table = $"dbo.truth{Guid.NewGuid():N}";
        Run($"CREATE TABLE {table} (left_id int NOT NULL, right_id int NOT NULL);");
        Insert(table, pairs.Select(pair => $"{pair.Item1}, {pair.Item2}"));
        return table;
    }

    private void Insert(string table, IEnumerable<string> rows) => Run($"INSERT {table} VALUES ({string.Join("), (", rows)});");
}
