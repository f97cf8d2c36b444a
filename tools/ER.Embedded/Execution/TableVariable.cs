namespace ER.Embedded;

/// <summary>A table variable. It is a DuckDB temporary table, made at first use and put back after a rollback.</summary>
internal sealed class TableVariable(Table table, Session session)
{
    private List<object?[]>? rowsToRestore;
    private bool hasEnded;

    public bool IsCreated { get; private set; }

    public Table Use()
    {
        if (!IsCreated)
        {
            table = session.Temporaries.Create(table);
            IsCreated = true;
            Remember([]);
        }

        return table;
    }

    /// <summary>Call after each write, while the rows can still be read: an error would abort the transaction.</summary>
    public void Changed()
    {
        if (session.Transaction.IsOpen)
        {
            Field[] fields = [.. table.Columns.Select(column => new Field(column.Name, column.Type))];
            using ResultReader reader = session.Connection.Query($"FROM {table.Storage}", fields);
            Remember(reader.ReadAll());
        }
    }

    public Table End()
    {
        hasEnded = true;
        return table;
    }

    private void Remember(List<object?[]> rows)
    {
        rowsToRestore = rows;
        session.Transaction.OnRollback(Restore);
    }

    private void Restore()
    {
        if (!hasEnded && rowsToRestore is { } rows)
        {
            rowsToRestore = null;
            session.Store.NoteChange(table);
            session.Connection.Define($"DROP TABLE IF EXISTS {table.Storage}; {table.CreateSql()}");
            session.Connection.Append(table.Storage, [.. table.Columns.Select(column => column.Type)], rows, ColumnVector.SetRow);
        }
    }
}
