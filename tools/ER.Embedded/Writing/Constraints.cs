namespace ER.Embedded;

/// <summary>
/// The constraints that one write could break. They are checked by query, which is far cheaper than DuckDB's indexes.
/// </summary>
internal sealed class Constraints(Session session, Table table)
{
    /// <summary>DuckDB numbers the rows that the open transaction has added from here.</summary>
    private const string FirstUncommittedRowId = "36028797018960000";

    /// <summary>Beyond this size, only the keys of new rows are looked for.</summary>
    private const int SmallTable = 20_000;

    private readonly Translator translator = new(session);

    public Table Table { get; } = table;

    public bool IsEmpty => Keys.Length + Checks.Count + References.Length == 0;

    private TableIndex[] Keys { get; init; } = [];

    private IReadOnlyList<CheckConstraint> Checks { get; init; } = [];

    private (Table Child, ForeignKey Key)[] References { get; init; } = [];

    private bool OnlyAddsRows { get; init; }

    public static Constraints ForInsert(Session session, Table table) => new(session, table)
    {
        Keys = [.. CheckedKeys(session, table).Where(index => !index.Keys.Contains(table.IdentityColumn))],
        Checks = table.Checks,
        References = [.. table.ForeignKeys.Select(key => (table, key))],
        OnlyAddsRows = true,
    };

    public static Constraints ForUpdate(Session session, Table table, int[] columns) => new(session, table)
    {
        Keys = [.. CheckedKeys(session, table).Where(index => index.Filter is not null || index.Keys.Intersect(columns).Any())],
        Checks = table.Checks,
        References =
        [
            .. table.ForeignKeys.Where(key => key.Columns.Intersect(columns).Any()).Select(key => (table, key)),
            .. Referrers(session, table).Where(found => found.Key.ParentColumns.Intersect(columns).Any()),
        ],
    };

    public static Constraints ForDelete(Session session, Table table) =>
        new(session, table) { References = [.. Referrers(session, table)] };

    /// <summary>Those that <paramref name="changed"/> has and <paramref name="original"/> has not.</summary>
    public static Constraints Added(Session session, Table original, Table changed) => new(session, changed)
    {
        Keys = [.. changed.Indexes.Except(original.Indexes).Where(index => index.IsUnique)],
        Checks = [.. changed.Checks.Except(original.Checks)],
        References = [.. changed.ForeignKeys.Except(original.ForeignKeys).Select(key => (changed, key))],
    };

    public static IEnumerable<(Table Child, ForeignKey Key)> Referrers(Session session, Table parent) =>
        parent.Kind != TableKind.Permanent
            ? []
            : session.Catalog.All.OfType<Table>()
                .SelectMany(child => child.ForeignKeys.Where(key => key.ParentId == parent.Id), (child, key) => (child, key));

    public void Check(long rows)
    {
        if (rows == 0)
        {
            return;
        }

        bool checksKeys = rows <= (session.Store.Options.KeyCheckRowLimit ?? long.MaxValue);
        IEnumerable<SqlError?> errors = Checks.Select(Violation);
        if (checksKeys)
        {
            errors = errors.Concat(session.Store.IsShared || session.Store.StateOf(Table).RowsInserted > 1 ? Keys.Select(Duplicate) : [])
                .Concat(References.Select(reference => Orphan(reference.Child, reference.Key)));
        }

        if (errors.FirstOrDefault(error => error is not null) is { } found)
        {
            // The rows are written, and without savepoints only the whole transaction can take them back.
            session.Transaction.Doom();
            throw found;
        }
    }

    private static IEnumerable<TableIndex> CheckedKeys(Session session, Table table) =>
        session.Store.Options.KeyCheckRowLimit is null || table.Kind == TableKind.Permanent ? table.Indexes.Where(index => index.IsUnique) : [];

    private string IsNew(Relation scan) => OnlyAddsRows ? $"({scan.Sources[0].RowId} >= {FirstUncommittedRowId})" : SqlText.True;

    private string Condition(string? text, Relation scan) =>
        text is null ? SqlText.True : translator.Translate(Syntax.ParseCondition(text), new Scope(null, scan.Sources));

    private Scalar[] KeysOf(Relation scan, IEnumerable<int> columns) =>
        [.. columns.Select(column => session.Comparisons.Key(scan.Sources[0].Columns[column].Value))];

    private bool HasRows(string from) => session.First($"SELECT TRUE FROM {from} LIMIT 1", SqlType.Bit) is not null;

    private SqlError? Violation(CheckConstraint check)
    {
        Relation scan = translator.Scan(Table, hasRowId: OnlyAddsRows);
        return HasRows(scan.Sql + SqlText.Where(SqlText.And(IsNew(scan), SqlText.Not(Condition(check.Condition, scan)))))
            ? new SqlError(
                547, $"The statement conflicted with the CHECK constraint \"{check.Name}\". The conflict occurred in table "
                + $"\"{Table.FullName}\".")
            : null;
    }

    private SqlError? Duplicate(TableIndex index)
    {
        Relation scan = translator.Scan(Table);
        Scalar[] keys = KeysOf(scan, index.Keys);
        string from = scan.Sql;
        if (OnlyAddsRows && session.Store.StateOf(Table).RowsInserted > SmallTable)
        {
            Relation added = translator.Scan(Table, hasRowId: true);
            IEnumerable<string> same = keys.Zip(KeysOf(added, index.Keys), index.Keys).Select(pair =>
                $"({pair.First.Sql} {(Table.Columns[pair.Third].IsNullable ? "IS NOT DISTINCT FROM" : "=")} {pair.Second.Sql})");
            from += $" SEMI JOIN (FROM {added.Sql} WHERE {IsNew(added)}) ON {SqlText.All(same)}";
        }

        string shown = SqlText.List(keys.Select(key => $"coalesce(CAST({key.Sql} AS VARCHAR), '<NULL>')"));
        string sql = $"SELECT concat_ws(', ', {shown}) FROM {from}{SqlText.Where(Condition(index.Filter, scan))} "
            + $"GROUP BY {SqlText.List(keys)} HAVING count(*) > 1 LIMIT 1";
        if (session.First(sql, SqlType.NVarCharMax) is not string value)
        {
            return null;
        }

        string kind = index.IsPrimaryKey ? "PRIMARY KEY constraint" : index.IsConstraint ? "UNIQUE KEY constraint" : "unique index";
        return new SqlError(
            index.IsConstraint ? 2627 : 2601,
            $"Violation of {kind} '{index.Name}'. Cannot insert duplicate key in object '{Table.FullName}'. The duplicate key "
            + $"value is ({value}).")
        { Severity = 14 };
    }

    private SqlError? Orphan(Table child, ForeignKey key)
    {
        var parent = (Table)session.Catalog.Find(key.ParentId)!;
        (Relation children, Relation parents) = (translator.Scan(child), translator.Scan(parent));
        Scalar[] references = KeysOf(children, key.Columns);
        string same = SqlText.All(
            references.Zip(KeysOf(parents, key.ParentColumns), (left, right) => $"({left.Sql} = {right.Sql})"));
        return HasRows(
            $"{children.Sql} ANTI JOIN {parents.Sql} ON {same} WHERE "
            + $"{SqlText.All(references.Select(value => $"({value.Sql} IS NOT NULL)"))}")
            ? new SqlError(
                547, $"The statement conflicted with the FOREIGN KEY constraint \"{key.Name}\" of \"{child.FullName}\" on "
                + $"\"{parent.FullName}\".")
            : null;
    }
}
