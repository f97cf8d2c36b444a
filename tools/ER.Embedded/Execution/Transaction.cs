namespace ER.Embedded;

/// <summary>T-SQL's nested transaction over DuckDB's single one, which has no savepoints and cannot outlive an error.</summary>
internal sealed class Transaction(Connection connection, Catalog catalog, Action onEnd)
{
    private readonly Stack<Action> undo = new();

    /// <summary>@@TRANCOUNT.</summary>
    public int Count { get; private set; }

    /// <summary>It can only be rolled back.</summary>
    public bool IsDoomed { get; private set; }

    /// <summary>Whether DuckDB has a transaction, which may be a single statement's.</summary>
    public bool IsOpen { get; private set; }

    public void Begin()
    {
        if (Count == 0)
        {
            Open();
        }

        Count++;
    }

    public void Commit()
    {
        if (Count == 0)
        {
            throw new SqlError(3902, "The COMMIT TRANSACTION request has no corresponding BEGIN TRANSACTION.");
        }

        RequireWritable();
        if (--Count == 0)
        {
            try
            {
                Close();
            }
            finally
            {
                onEnd();
            }
        }
    }

    public void Rollback()
    {
        if (Count == 0)
        {
            throw new SqlError(3903, "The ROLLBACK TRANSACTION request has no corresponding BEGIN TRANSACTION.");
        }

        (Count, IsDoomed) = (0, false);
        Undo();
        onEnd();
    }

    public void Doom() => IsDoomed = Count > 0;

    /// <summary>
    /// Call after any error: if DuckDB has aborted its transaction, the work is undone now and the T-SQL one is doomed.
    /// </summary>
    public void Recover()
    {
        if (IsOpen && !connection.IsUsable())
        {
            Doom();
            Undo();
        }
    }

    public void RequireWritable()
    {
        if (IsDoomed)
        {
            throw new SqlError(
                3930, "The current transaction cannot be committed and cannot support operations that write to the log file.");
        }
    }

    /// <summary>Does work that takes several DuckDB statements as one.</summary>
    public T Atomically<T>(Func<T> work)
    {
        if (IsOpen)
        {
            return work();
        }

        Open();
        try
        {
            T result = work();
            Close();
            return result;
        }
        catch
        {
            Undo();
            throw;
        }
    }

    /// <summary>Registers the undoing of a change that is held outside DuckDB.</summary>
    public void OnRollback(Action action)
    {
        if (IsOpen)
        {
            undo.Push(action);
        }
    }

    private void Open()
    {
        connection.Command("BEGIN");
        IsOpen = true;
    }

    private void Close()
    {
        try
        {
            catalog.Save(connection);
            connection.Command("COMMIT");
        }
        catch
        {
            Undo();
            throw;
        }

        IsOpen = false;
        undo.Clear();
        catalog.Publish();
    }

    private void Undo()
    {
        if (!IsOpen)
        {
            return;
        }

        IsOpen = false;
        connection.Rollback();
        catalog.Discard();
        while (undo.TryPop(out Action? action))
        {
            action();
        }
    }
}
