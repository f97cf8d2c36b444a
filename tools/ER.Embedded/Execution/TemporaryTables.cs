namespace ER.Embedded;

/// <summary>
/// Makes and ends the storage of #tables and table variables. As in SQL Server, that of a small one that keeps being made is
/// emptied and used again, so a procedure's statements stay the same from call to call and their plans can be kept.
/// </summary>
internal sealed class TemporaryTables(Session session)
{
    /// <summary>The most rows, deleted ones included, of a table that is kept.</summary>
    public const int MostRows = 50_000;

    private const int MostKept = 64;
    private const int MostDeletedRows = 10_000;
    private const int MostShapes = 1024;

    private readonly HashSet<string> ended = [];
    private readonly Dictionary<string, int> kept = [];
    private readonly Dictionary<int, long> deletedRows = [];

    // Storage that is made or emptied in a transaction would be unmade or refilled by its rollback.
    private bool CanRecycle => !session.Transaction.IsOpen && session.Transaction.Count == 0;

    /// <summary>The table, with the id of the storage that it has been given.</summary>
    public Table Create(Table table)
    {
        if (CanRecycle && kept.Remove(Shape(table), out int id))
        {
            return table with { Id = id };
        }

        session.Connection.Define(table.CreateSql());
        return table;
    }

    public void End(IEnumerable<Table> tables)
    {
        string drops = string.Concat(tables.Where(table => !Keep(table)).Select(table => $"DROP TABLE IF EXISTS {table.Storage};"));
        if (drops.Length > 0)
        {
            session.Connection.Define(drops);
            session.Transaction.OnRollback(() => session.Connection.Define(drops));
        }
    }

    /// <summary>Call when no #table is in use. Deleted rows slow scans, and make a table look large to the planner.</summary>
    public void Tidy()
    {
        if (CanRecycle && deletedRows.Values.Sum() > MostDeletedRows)
        {
            session.Connection.Checkpoint("temp");
            deletedRows.Clear();
        }
    }

    private static string Shape(Table table) => table.Name + table.ColumnsSql();

    private bool Keep(Table table)
    {
        if (ended.Count >= MostShapes)
        {
            ended.Clear();
        }

        TableState state = session.Store.StateOf(table);
        deletedRows.Remove(table.Id, out long rows);
        rows += state.RowsInserted;
        string shape = Shape(table);
        if (ended.Add(shape) || !CanRecycle || rows > MostRows || kept.ContainsKey(shape))
        {
            return false;
        }

        if (kept.Count >= MostKept)
        {
            session.Connection.Define(string.Concat(kept.Values.Select(id => $"DROP TABLE {(table with { Id = id }).Storage};")));
            kept.Clear();
        }

        if (state.RowsInserted > 0)
        {
            session.Connection.Empty(table);
        }

        (state.RowsInserted, state.IdentitiesUsed, deletedRows[table.Id], kept[shape]) = (0, 0, rows, table.Id);
        session.Store.NoteChange(table);
        return true;
    }
}
