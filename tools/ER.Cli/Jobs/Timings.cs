using System.Diagnostics;
using ER.Cli.Output;
using ER.Embedded;

namespace ER.Cli.Jobs;

/// <summary>Where a run's time went: by phase of the command, by step of the job and, when embedded, by statement.</summary>
internal sealed class Timings
{
    private const int SlowestStatements = 25;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<(string Name, TimeSpan Elapsed, TimeSpan Processor)> phases = [];
    private readonly List<(StatementTiming Statement, TimeSpan Processor)> statements = [];
    private TimeSpan lastStatementEnd = Environment.CpuUsage.TotalTime;
    private (TimeSpan Elapsed, TimeSpan Processor) phaseStart = (TimeSpan.Zero, Environment.CpuUsage.TotalTime);

    public TimeSpan Elapsed => clock.Elapsed;

    /// <summary>A statement is charged the processor time since the one before it, which other programs do not inflate.</summary>
    public void Record(StatementTiming statement)
    {
        lock (statements)
        {
            TimeSpan now = Environment.CpuUsage.TotalTime;
            statements.Add((statement, now - lastStatementEnd));
            lastStatementEnd = now;
        }
    }

    /// <summary>Ends a phase, which began when the one before it ended.</summary>
    public void EndPhase(string name)
    {
        (TimeSpan Elapsed, TimeSpan Processor) now = (clock.Elapsed, Environment.CpuUsage.TotalTime);
        phases.Add((name, now.Elapsed - phaseStart.Elapsed, now.Processor - phaseStart.Processor));
        phaseStart = now;
    }

    public void Print(Job job, TextWriter writer)
    {
        var printer = new ResultPrinter(writer, asCsv: false);
        writer.WriteLine();
        printer.Print(
            ["Phase", "Seconds", "CPU seconds"],
            phases.Select(phase => new object?[] { phase.Name, Seconds(phase.Elapsed), Seconds(phase.Processor) }));

        // Taken first, so that the query for the steps is not among them.
        List<object?[]> slowest = Slowest();
        printer.Print(["Step", "Seconds", "Rows"], Steps(job));
        if (slowest.Count > 0)
        {
            printer.Print(["Procedure", "Line", "Seconds", "Calls", "Rows", "CPU seconds"], slowest);
        }

        using var process = Process.GetCurrentProcess();
        writer.WriteLine($"{writer.NewLine}Peak memory of this process: {process.PeakWorkingSet64 >> 20:N0} MB{writer.NewLine}");
    }

    // Adding 0.00 gives every figure two decimal places.
    private static decimal Seconds(TimeSpan time) => Math.Round((decimal)time.TotalSeconds, 2) + 0.00m;

    private static IEnumerable<object?[]> Steps(Job job)
    {
        const string Query = """
            SELECT Step, StartedAt, EndedAt, RowsProduced
            FROM er.RunSteps
            WHERE Job = @Job AND RunId = (SELECT MAX(RunId) FROM er.Runs WHERE Job = @Job AND Command = N'Resolve')
            ORDER BY StepNumber;
            """;
        return job.Query(Query).Rows.Select(
            row => new[] { row[0], row is [_, DateTime start, DateTime end, _] ? Seconds(end - start) : null, row[3] });
    }

    private List<object?[]> Slowest() =>
    [
        .. statements
            .GroupBy(call => (call.Statement.Procedure, call.Statement.Line))
            .Select(calls => (calls.Key, Elapsed: TimeSpan.FromTicks(calls.Sum(call => call.Statement.Elapsed.Ticks)), Calls: calls.ToList()))
            .OrderByDescending(line => line.Elapsed)
            .Take(SlowestStatements)
            .Select(line => new object?[]
            {
                line.Key.Procedure ?? "(er command)", line.Key.Line, Seconds(line.Elapsed), line.Calls.Count,
                line.Calls.Sum(call => call.Statement.Rows), Seconds(TimeSpan.FromTicks(line.Calls.Sum(call => call.Processor.Ticks))),
            }),
    ];
}
