using System.Text.RegularExpressions;

namespace ER.Embedded;

/// <summary>
/// A GROUP BY with STRING_AGG, run into a table before its statement, a share of the groups at a time.
/// DuckDB spills other aggregates to disk, but holds the strings of all groups in memory.
/// </summary>
/// <param name="rows">The FROM and WHERE clauses.</param>
internal sealed partial class SlicedAggregate(Session session, Grouping grouping, string rows)
{
    private const int LikelyBytesPerRow = 200;
    private const int FewRows = 50_000;

    /// <summary>The rest is for the hash table, the scan and the table being written.</summary>
    private const int MemoryShare = 4;

    /// <summary>The table that will hold the groups.</summary>
    public string Storage { get; } = $"groups{SqlText.Number(session.Store.NextId())}_";

    public string DropSql => $"DROP TABLE IF EXISTS {Input}; DROP TABLE IF EXISTS {Storage};";

    private string Input => Storage + "input";

    public static bool IsNeeded(Session session, Grouping grouping, long inputRows) =>
        grouping is { JoinedTexts.Count: > 0, Keys.Count: > 0 } && inputRows > FewRows
        && inputRows * LikelyBytesPerRow > session.MemoryLimit / MemoryShare;

    public void Run()
    {
        string items = SqlText.List(grouping.Items);
        string keys = SqlText.List(grouping.Keys);
        IEnumerable<string> columns = ColumnName().Matches($"{items} {keys}").Select(found => found.Groups["name"].Value)
            .Where(name => name.Length > 0).Except(grouping.Outputs.Select(output => output.Sql));

        Connection connection = session.Connection;
        connection.ForgetPlans();
        connection.Execute($"CREATE TEMP TABLE {Input} AS SELECT {SqlText.List(columns.DefaultIfEmpty("1"))}{rows}");

        // A string's room doubles as it grows, and the room that it leaves is not freed.
        string bytes = string.Join(" + ", grouping.JoinedTexts.Select(text => $"coalesce(strlen({text}), 0)"));
        long needed = session.First($"SELECT CAST(sum(4 * ({bytes}) + 32) AS BIGINT) FROM {Input}", SqlType.BigInt) as long? ?? 0;
        long slices = 1 + (needed / (session.MemoryLimit / MemoryShare));
        foreach ((int slice, string condition) in (Ranges(slices) ?? Hashes(slices)).Index())
        {
            connection.Execute(
                $"{(slice == 0 ? $"CREATE TEMP TABLE {Storage} AS" : $"INSERT INTO {Storage}")} SELECT {items} FROM {Input} WHERE {condition} GROUP BY {keys}");
        }

        connection.Define($"DROP TABLE {Input}");
    }

    private IEnumerable<string> Hashes(long slices) => Enumerable.Range(0, (int)slices)
        .Select(slice => $"hash({SqlText.List(grouping.Keys)}, 'slice') % {SqlText.Number(slices)} = {SqlText.Number(slice)}");

    // Rows often come roughly in the order of an integer key, and then a range of it skips most of the input.
    private IEnumerable<string>? Ranges(long slices)
    {
        if (slices == 1 || grouping is not { Keys: [var key], IntegerKeys: 1 })
        {
            return null;
        }

        string shares = SqlText.List(Enumerable.Range(1, (int)slices - 1).Select(slice => SqlText.Typed((double)slice / slices, SqlType.Float)));
        using ResultReader reader = session.Connection.Query(
            $"SELECT DISTINCT unnest(approx_quantile(CAST({key} AS BIGINT), CAST([{shares}] AS FLOAT[]))) FROM {Input} ORDER BY 1", [new Field("", SqlType.BigInt)]);
        string[] bounds = [.. reader.ReadAll().Select(row => row[0]).OfType<long>().Select(bound => SqlText.Literal(bound, SqlType.BigInt))];
        return bounds.Length == 0
            ? null
            : [$"({key} IS NULL OR {key} <= {bounds[0]})", .. bounds.Zip(bounds[1..], (low, high) => $"{key} > {low} AND {key} <= {high}"), $"{key} > {bounds[^1]}"];
    }

    [GeneratedRegex(@"'[^']*'|\b(?<name>c\d+_)")]
    private static partial Regex ColumnName();
}
