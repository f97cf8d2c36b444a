using System.Diagnostics;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>
/// The threads that help a session's own. They join a statement only once it has run for a moment: DuckDB's workers would
/// take part in every one, and handing a small statement's tasks to and fro costs several times as much as running them.
/// </summary>
internal sealed class SpareThreads : IDisposable
{
    private const int StackBytes = 8 << 20;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(5);

    private readonly nint tasks;
    private readonly Thread[] threads;
    private readonly object gate = new();
    private long statementStart;
    private int batches;
    private bool isClosed;

    public SpareThreads(nint database, int count)
    {
        tasks = duckdb_create_task_state(database);
        threads = [.. Enumerable.Range(0, count).Select(_ => new Thread(Serve, StackBytes) { IsBackground = true, Name = "SQL worker" })];
        Array.ForEach(threads, thread => thread.Start());
    }

    /// <summary>Keeps the threads looking for tasks while work goes on.</summary>
    public void Assist(Action work)
    {
        Change(() => batches++);
        try
        {
            work();
        }
        finally
        {
            Change(() => batches--);
        }
    }

    /// <summary>Holds the threads back until the statement that is about to start has proved long.</summary>
    public void StandBy() => Volatile.Write(ref statementStart, Stopwatch.GetTimestamp());

    public void Dispose()
    {
        Change(() => isClosed = true);
        Array.ForEach(threads, thread => thread.Join());
        duckdb_destroy_task_state(tasks);
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
            Monitor.PulseAll(gate);
        }
    }

    // DuckDB's call that waits for tasks gives the thread's memory back each time that it returns, so this one polls.
    private void Serve()
    {
        while (AwaitBatch())
        {
            if (Stopwatch.GetElapsedTime(Volatile.Read(ref statementStart)) < Patience || duckdb_execute_n_tasks_state(tasks, 1) == 0)
            {
                Thread.Sleep(1);
            }
        }
    }

    private bool AwaitBatch()
    {
        lock (gate)
        {
            while (batches == 0 && !isClosed)
            {
                Monitor.Wait(gate);
            }

            return !isClosed;
        }
    }
}
