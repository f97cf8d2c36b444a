using System.Runtime.InteropServices;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>One DuckDB connection. Its errors leave it as SQL Server's.</summary>
internal sealed class Connection : IDisposable
{
    private const int PatientTurns = 2000;
    private readonly Store store;
    private readonly nint database;
    private readonly PlanCache plans = new();
    private nint handle;
    private bool splitsScans;

    public Connection(Store store, nint database)
    {
        (this.store, this.database) = (store, database);
        if (duckdb_connect(database, out handle) != 0)
        {
            throw new InvalidOperationException("DuckDB refused a connection.");
        }
    }

    public nint Handle => handle;

    /// <summary>Stops queries and writes. Commands run regardless, so that a cancelled batch can be cleaned up.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>Runs a statement, and returns the number of rows that it wrote.</summary>
    public long Execute(string sql, PlanAdvice advice = default)
    {
        Result result = Run(sql, advice, streams: false);
        long rows = duckdb_rows_changed(ref result);
        duckdb_destroy_result(ref result);
        return rows;
    }

    /// <summary>Runs statements that move no rows.</summary>
    public void Command(string sql)
    {
        Result result = Checked(duckdb_query(handle, sql, out Result outcome), outcome);
        duckdb_destroy_result(ref result);
    }

    /// <summary>Runs statements that create, alter or drop.</summary>
    public void Define(string sql)
    {
        ForgetPlans();
        Command(sql);
    }

    /// <summary>Deletes all of a table's rows, even for a batch that has been cancelled.</summary>
    public void Empty(Table table)
    {
        (CancellationToken saved, Cancellation) = (Cancellation, CancellationToken.None);
        try
        {
            Execute($"DELETE FROM {table.Storage}", new PlanAdvice("", SplitsScans: false));
        }
        finally
        {
            Cancellation = saved;
        }
    }

    public void ForgetPlans() => plans.Clear();

    /// <summary>Runs a query to its end. The reader trusts <paramref name="columns"/> to be the types that it returns.</summary>
    public ResultReader Query(string sql, IReadOnlyList<Field> columns, PlanAdvice advice = default) =>
        new(Run(sql, advice, streams: false), columns);

    /// <summary>Starts a query whose rows are made as they are read. Nothing else can run until the reader is disposed.</summary>
    public ResultReader Stream(string sql, IReadOnlyList<Field> columns, PlanAdvice advice) =>
        new(Run(sql, advice, streams: true), columns);

    /// <summary>Appends rows in chunks, and returns their number. Call it in a transaction: a failure leaves some behind.</summary>
    public long Append(
        string table, IReadOnlyList<SqlType> types, IEnumerable<object?[]> rows, Action<ColumnVector[], int, object?[]> write)
    {
        nint[] nativeTypes = [.. types.Select(CreateType)];
        nint chunk = duckdb_create_data_chunk(nativeTypes, nativeTypes.Length);
        Array.ForEach(nativeTypes, DestroyType);
        ColumnVector[] vectors = [.. types.Select(type => new ColumnVector(type))];
        int created = duckdb_appender_create(handle, null, table, out nint appender);
        try
        {
            Check(created);
            long total = 0;
            int filled = 0;
            ColumnVector.Attach(vectors, chunk);
            foreach (object?[] row in rows)
            {
                write(vectors, filled++, row);
                total++;
                if (filled == VectorSize)
                {
                    Flush(filled);
                    filled = 0;
                }
            }

            Flush(filled);
            Check(duckdb_appender_close(appender));
            return total;
        }
        finally
        {
            _ = duckdb_appender_destroy(ref appender);
            duckdb_destroy_data_chunk(ref chunk);
        }

        void Flush(int count)
        {
            duckdb_data_chunk_set_size(chunk, count);
            Check(duckdb_append_data_chunk(appender, chunk));
            duckdb_data_chunk_reset(chunk);
            ColumnVector.Attach(vectors, chunk);
        }

        void Check(int state)
        {
            if (state != 0)
            {
                throw NativeErrors.Translate(Marshal.PtrToStringUTF8(duckdb_appender_error(appender)));
            }
        }
    }

    /// <summary>False once an error has aborted the open transaction.</summary>
    public bool IsUsable() => Try("SELECT 1");

    /// <summary>Ends the transaction, unless a failed COMMIT already has.</summary>
    public void Rollback()
    {
        ForgetPlans();
        Try("ROLLBACK");
    }

    /// <summary>Folds a database's log into its file, and frees the room of deleted rows. It can be left undone.</summary>
    public void Checkpoint(string database) => Try($"CHECKPOINT {database}");

    /// <summary>
    /// Lets cancellation reach the running query. Call it once that has started, since starting clears an interrupt.
    /// </summary>
    public CancellationTokenRegistration AllowInterrupt() => Cancellation.Register(() => duckdb_interrupt(handle));

    public void Dispose()
    {
        ForgetPlans();
        duckdb_disconnect(ref handle);
    }

    private bool Try(string sql)
    {
        int state = duckdb_query(handle, sql, out Result result);
        duckdb_destroy_result(ref result);
        return state == 0;
    }

    private Result Run(string sql, PlanAdvice advice, bool streams)
    {
        if (advice.SplitsScans != splitsScans)
        {
            Command(advice.SplitsScans ? "PRAGMA verify_parallelism" : "PRAGMA disable_verify_parallelism");
            splitsScans = advice.SplitsScans;
        }

        nint pending = 0;
        nint kept = advice.Sizes is null ? 0 : plans.Find(sql, advice.Sizes, () => store.WhileAlone(() => PrepareToKeep(sql)));
        nint statement = kept != 0 ? kept : Prepare(sql);
        try
        {
            store.BeginStatement();
            int state = streams
                ? duckdb_pending_prepared_streaming(statement, out pending)
                : duckdb_pending_prepared(statement, out pending);
            using CancellationTokenRegistration interruption = AllowInterrupt();
            return state == 0 && Work(pending)
                ? Checked(duckdb_execute_pending(pending, out Result result), result)
                : throw NativeErrors.Translate(Marshal.PtrToStringUTF8(duckdb_pending_error(pending)));
        }
        finally
        {
            duckdb_destroy_pending(ref pending);
            if (kept == 0)
            {
                duckdb_destroy_prepare(ref statement);
            }
        }
    }

    private nint Prepare(string sql)
    {
        if (duckdb_prepare(handle, sql, out nint statement) == 0)
        {
            return statement;
        }

        string? message = Marshal.PtrToStringUTF8(duckdb_prepare_error(statement));
        duckdb_destroy_prepare(ref statement);
        throw NativeErrors.Translate(message);
    }

    // These optimizers build the tables' present minima, maxima and counts into a plan, which is wrong once rows change.
    // The setting is the whole database's, and a failure aborts the transaction, in which it could not be put back.
    private nint PrepareToKeep(string sql)
    {
        using var settings = new Connection(store, database);
        settings.Command($"SET disabled_optimizers = '{NativeSetup.CostlyOptimizers},statistics_propagation,row_group_pruner'");
        try
        {
            return Prepare(sql);
        }
        finally
        {
            settings.Command($"SET disabled_optimizers = '{NativeSetup.CostlyOptimizers}'");
        }
    }

    // DuckDB's own loop spins while another thread holds the last task, which starves that thread on a busy machine.
    private static bool Work(nint pending)
    {
        int idleTurns = 0;
        while (duckdb_pending_execute_task(pending) is not PendingState.Ready and var state)
        {
            idleTurns = state == PendingState.NoTasksAvailable ? idleTurns + 1 : 0;
            if (state == PendingState.Failed)
            {
                return false;
            }

            if (idleTurns > 0)
            {
                Thread.Sleep(idleTurns > PatientTurns ? 1 : 0);
            }
        }

        return true;
    }

    private static Result Checked(int state, Result result)
    {
        if (state == 0)
        {
            return result;
        }

        string? message = Marshal.PtrToStringUTF8(duckdb_result_error(ref result));
        duckdb_destroy_result(ref result);
        throw NativeErrors.Translate(message);
    }
}
