namespace ER.Embedded;

/// <summary>Gives a table's storage the columns that ALTER TABLE has added.</summary>
internal sealed class ColumnAdditions(Session session)
{
    public void Add(Table table, Table changed)
    {
        TableColumn[] added = [.. changed.Columns.Skip(table.Columns.Count)];
        SqlError.RefuseIf(Array.Exists(added, column => column.Identity is not null), "Adding an identity column");

        // DuckDB cannot alter a table that the open transaction has updated, and counts the filling of a new column as an update.
        if (Array.TrueForAll(added, column => column.IsNullable) && session.Store.StateOf(table).ChangedAt == 0)
        {
            foreach ((int place, TableColumn column) in added.Index())
            {
                session.Connection.Define(
                    $"ALTER TABLE {table.Storage} ADD COLUMN {Table.ColumnStorage(table.Columns.Count + place)} {column.Type.Storage}");
            }
        }
        else if (added.Length > 0)
        {
            Rebuild(changed, added);
        }
    }

    private void Rebuild(Table table, TableColumn[] added)
    {
        string remake = $"DROP TABLE {table.Storage}; {table.CreateSql()};";
        if (session.Store.IsEmpty(table) || session.First($"SELECT TRUE FROM {table.Storage} LIMIT 1", SqlType.Bit) is null)
        {
            session.Connection.Define(remake);
            return;
        }

        string values = SqlText.List(added.Select(Initial));
        session.Connection.Define($"""
            CREATE TEMP TABLE former AS FROM {table.Storage}; {remake}
            INSERT INTO {table.Storage} SELECT *, {values} FROM former; DROP TABLE former;
            """);
    }

    private Scalar Initial(TableColumn column) => Scalar.Constant(column.Type, column.IsNullable
        ? null
        : session.Evaluate(session.Conversions.Implicit(new Inserts(session).Default(column), column.Type))
            ?? throw new SqlError(4901, $"The column '{column.Name}' cannot be added to a table with rows: it needs NULL or a DEFAULT."));
}
