using System.Diagnostics;
using ER.Data;
using ER.Deployment;
using ER.Embedded;

namespace ER.Benchmarks.Online;

/// <summary>A database file held open in this process, as an application would hold its connection.</summary>
internal sealed class WarmSession : IDisposable
{
    private const int WarmUpCalls = 20;

    private readonly EmbeddedDatabase database;
    private readonly List<StatementTiming> statements = [];
    private int timedCalls;

    public WarmSession(string path) =>
        database = EmbeddedProduct.Open(new EmbeddedOptions { Path = path, DefersParsing = true, OnStatement = statements.Add });

    /// <summary>Times the batch, to its last row, for each set of parameters. The first few are also run once beforehand.</summary>
    public Timed Time(string batch, IReadOnlyList<Parameter[]> calls)
    {
        foreach (Parameter[] parameters in calls.Take(WarmUpCalls))
        {
            database.Query(batch, parameters);
        }

        statements.Clear();
        timedCalls = calls.Count;
        var results = new List<ResultSet>();
        var milliseconds = new List<double>();
        TimeSpan processorTime = Environment.CpuUsage.TotalTime;
        foreach (Parameter[] parameters in calls)
        {
            long start = Stopwatch.GetTimestamp();
            results.Add(database.Query(batch, parameters));
            milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return new Timed(results, [.. milliseconds.Order()], (Environment.CpuUsage.TotalTime - processorTime).TotalMilliseconds / calls.Count);
    }

    /// <summary>Prints the statements that took longest in the last <see cref="Time"/>.</summary>
    public void PrintStatements()
    {
        var costs = statements
            .GroupBy(statement => $"{statement.Procedure}:{statement.Line}")
            .Select(runs => (Place: runs.Key, Milliseconds: runs.Sum(run => run.Elapsed.TotalMilliseconds) / timedCalls));

        Console.WriteLine();
        var table = new MarkdownTable("Statement", "Mean ms");
        foreach ((string place, double milliseconds) in costs.OrderByDescending(cost => cost.Milliseconds).Take(25))
        {
            table.Add(place, $"{milliseconds:F1}");
        }
    }

    public void Dispose() => database.Dispose();
}
