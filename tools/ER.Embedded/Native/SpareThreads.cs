using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>
/// The threads that help a session's own. They join a statement only once it has run for a moment: DuckDB's workers would
/// take part in every one, and handing a small statement's tasks to and fro costs several times as much as running them.
/// </summary>
internal sealed class SpareThreads : IDisposable
{
    private const int PatienceMilliseconds = 2;
    private const int StackBytes = 8 << 20;

    private readonly nint database;
    private readonly Thread[] threads;
    private readonly Lock gate = new();
    private readonly List<Shift> ended = [];
    private Shift? shift;
    private long statements;
    private bool isClosed;

    public SpareThreads(nint database, int count)
    {
        this.database = database;
        threads = [.. Enumerable.Range(0, count).Select(_ => new Thread(Serve, StackBytes) { IsBackground = true, Name = "SQL worker" })];
        Array.ForEach(threads, thread => thread.Start());
    }

    /// <summary>Sends the threads away until the statement that is about to start has proved long.</summary>
    public void StandBy()
    {
        lock (gate)
        {
            statements++;
            if (shift is not null)
            {
                duckdb_finish_execution(shift.State);
                ended.Add(shift);
                shift = null;
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            StandBy();
        }

        // A thread of a later shift can take the signal that was meant for one of an earlier, so more are sent.
        foreach (Thread thread in threads)
        {
            while (!thread.Join(PatienceMilliseconds))
            {
                lock (gate)
                {
                    ended.ForEach(late => duckdb_finish_execution(late.State));
                }
            }
        }
    }

    // A shift lasts until the next statement starts, so between statements the threads sleep inside DuckDB.
    private void Serve()
    {
        for (long seen = -1; ; Thread.Sleep(PatienceMilliseconds))
        {
            Shift joined;
            lock (gate)
            {
                if (isClosed)
                {
                    return;
                }

                if (seen != statements)
                {
                    seen = statements;
                    continue;
                }

                joined = shift ??= new Shift(duckdb_create_task_state(database));
                joined.Threads++;
            }

            duckdb_execute_tasks_state(joined.State);
            lock (gate)
            {
                if (--joined.Threads == 0)
                {
                    ended.Remove(joined);
                    duckdb_destroy_task_state(joined.State);
                }
            }
        }
    }

    private sealed class Shift(nint state)
    {
        public nint State { get; } = state;

        public int Threads { get; set; }
    }
}
