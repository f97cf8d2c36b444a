using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>The plans of the statements that a connection keeps running. Planning is half of a small statement's time.</summary>
internal sealed class PlanCache
{
    private const int RunsBeforeKeeping = 2;
    private const int MostPlans = 256;
    private const int MostCounted = 4096;

    private readonly Dictionary<(string Sql, string Sizes), nint> plans = [];

    // By hash, since most texts never come again. A collision only keeps a plan sooner.
    private readonly Dictionary<(ulong Sql, string Sizes), int> runs = [];

    /// <summary>The kept plan, made now by <paramref name="prepare"/> if the statement has earned one. Otherwise 0.</summary>
    public nint Find(string sql, string sizes, Func<nint> prepare)
    {
        if (plans.TryGetValue((sql, sizes), out nint plan))
        {
            return plan;
        }

        if (plans.Count >= MostPlans || runs.Count >= MostCounted)
        {
            Clear();
        }

        (ulong, string) key = (Hash(sql), sizes);
        runs[key] = runs.GetValueOrDefault(key) + 1;
        return runs[key] > RunsBeforeKeeping && (plan = prepare()) != 0 ? plans[(sql, sizes)] = plan : 0;
    }

    /// <summary>After any change to its catalogue, DuckDB would plan a kept statement afresh at every run.</summary>
    public void Clear()
    {
        foreach (nint kept in plans.Values)
        {
            nint plan = kept;
            duckdb_destroy_prepare(ref plan);
        }

        plans.Clear();
        runs.Clear();
    }

    // .NET's own hashes differ between processes, and the same work should get the same plans.
    private static ulong Hash(string sql)
    {
        ulong hash = 0;
        foreach (char character in sql)
        {
            hash = (hash ^ character) * 0x100000001B3;
        }

        return hash;
    }
}
