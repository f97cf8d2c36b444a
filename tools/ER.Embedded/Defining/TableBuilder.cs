namespace ER.Embedded;

/// <summary>Reads the columns and constraints of CREATE TABLE, ALTER TABLE ADD and DECLARE TABLE.</summary>
internal sealed class TableBuilder(Session session)
{
    private const int MaxColumns = 1024;

    public Table Build(string schema, string name, TableKind kind, TableDefinition definition) =>
        Extend(new Table(session.Store.NextId(), schema, name, kind), definition);

    public Table Extend(Table table, TableDefinition definition)
    {
        SqlError.Refuse(definition.Indexes.FirstOrDefault());
        SqlError.Refuse(definition.SystemTimePeriod);
        string[] primaryKey = [.. definition.TableConstraints.OfType<UniqueConstraintDefinition>()
            .Where(key => key.IsPrimaryKey).SelectMany(key => key.Columns).Select(NameOf)];
        table = WithColumns(table, definition.ColumnDefinitions.Select(column => Column(column, primaryKey)));
        foreach (ColumnDefinition column in definition.ColumnDefinitions)
        {
            table = column.Constraints.Aggregate(
                table, (current, constraint) => Constrain(current, constraint, column.ColumnIdentifier.Value));
        }

        return definition.TableConstraints.Aggregate(table, (current, constraint) => Constrain(current, constraint, null));
    }

    public static Table WithColumns(Table table, IEnumerable<TableColumn> added)
    {
        TableColumn[] columns = [.. table.Columns, .. added];
        Names.RequireDistinct(
            columns.Select(column => column.Name), 2705,
            $"Column names in each table must be unique. Column name '{{0}}' in table '{table.Name}' is repeated.");
        return columns.Length <= MaxColumns
            ? table with { Columns = columns }
            : throw new SqlError(1702, $"Table '{table.Name}' exceeds the maximum of {MaxColumns} columns.");
    }

    public static Table WithIndex(Table table, TableIndex index)
    {
        SqlError? error =
            table.Indexes.Any(other => Names.Same(other.Name, index.Name))
                ? new SqlError(1913, $"An index with name '{index.Name}' already exists on table '{table.FullName}'.")
            : index.IsPrimaryKey && table.Indexes.Any(other => other.IsPrimaryKey)
                ? new SqlError(8110, $"Cannot add multiple PRIMARY KEY constraints to table '{table.FullName}'.")
            : index.IsClustered && table.Indexes.Any(other => other.IsClustered)
                ? new SqlError(1902, $"Cannot create more than one clustered index on table '{table.FullName}'.")
            : index.IsPrimaryKey && index.Keys.Any(key => table.Columns[key].IsNullable)
                ? new SqlError(8111, $"Cannot define PRIMARY KEY constraint on nullable column in table '{table.FullName}'.")
            : index.Keys.Any(key => table.Columns[key].Type.IsMax)
                ? new SqlError(
                    1919, $"A max column of table '{table.FullName}' is of a type that is invalid for use as a key "
                    + "column in an index.")
            : null;
        return error is null ? table with { Indexes = [.. table.Indexes, index] } : throw error;
    }

    public static string NameOf(ColumnWithSortOrder column) => column.Column.MultiPartIdentifier.Identifiers[^1].Value;

    public static void CheckOptions(IList<IndexOption> options) => SqlError.Refuse(options.OfType<IndexStateOption>()
        .Where(option => option.OptionState == OptionState.On)
        .FirstOrDefault(option => option.OptionKind is IndexOptionKind.IgnoreDupKey or IndexOptionKind.DropExisting));

    private TableColumn Column(ColumnDefinition column, string[] primaryKey)
    {
        SqlError.RefuseIf(column.ComputedColumnExpression is not null, "A computed column");
        SqlError.Refuse(column.Index);
        SqlError.Refuse(column.Encryption);
        SqlError.RefuseIf(column.IsHidden || column.GeneratedAlways is not null, "A hidden or generated column");
        string name = column.ColumnIdentifier.Value;
        Identity? identity = column.IdentityOptions is { } options
            ? new Identity(Integer(options.IdentitySeed), Integer(options.IdentityIncrement))
            : null;
        bool isKey = primaryKey.Contains(name, Names.Comparer)
            || column.Constraints.Any(constraint => constraint is UniqueConstraintDefinition { IsPrimaryKey: true });
        bool isNullable = column.Constraints.OfType<NullableConstraintDefinition>().FirstOrDefault()?.Nullable
            ?? !(isKey || identity is not null || Names.Same(column.DataType.Name.BaseIdentifier.Value, "sysname"));
        string? defaultValue = column.DefaultConstraint is { } constraint ? Syntax.TextOf(constraint.Expression) : null;
        return new TableColumn(name, TypeSyntax.ReadColumn(column.DataType, column.Collation), isNullable, defaultValue, identity)
        {
            IsMasked = column.IsMasked,
        };
    }

    private long Integer(ScalarExpression? expression) =>
        expression is null
            ? 1
            : new Translator(session).Translate(expression, Scope.Empty).Integer ?? throw SqlError.Unsupported(expression);

    /// <param name="column">The column that the constraint is written on, if any.</param>
    private Table Constrain(Table table, ConstraintDefinition constraint, string? column)
    {
        string Name(string prefix) => constraint.ConstraintIdentifier?.Value
            ?? $"{prefix}__{table.Name}__{table.Indexes.Count + table.Checks.Count + table.ForeignKeys.Count}";
        int[] Positions(IEnumerable<string> names) => [.. names.DefaultIfEmpty(column!).Select(table.PositionOf)];
        switch (constraint)
        {
            case NullableConstraintDefinition:
                return table;
            case UniqueConstraintDefinition key:
                CheckOptions(key.IndexOptions);
                bool isClustered = key.Clustered ?? (key.IsPrimaryKey && !table.Indexes.Any(index => index.IsClustered));
                return WithIndex(table, new TableIndex(
                    Name(key.IsPrimaryKey ? "PK" : "UQ"), Positions(key.Columns.Select(NameOf)), true, isClustered)
                {
                    IsPrimaryKey = key.IsPrimaryKey,
                    IsConstraint = true,
                });
            case CheckConstraintDefinition check:
                var rule = new CheckConstraint(Name("CK"), Syntax.TextOf(check.CheckCondition));
                return table with { Checks = [.. table.Checks, rule] };
            case ForeignKeyConstraintDefinition foreign:
                ForeignKey added = Reference(table, foreign, Name("FK"), Positions(foreign.Columns.Select(part => part.Value)));
                return table with { ForeignKeys = [.. table.ForeignKeys, added] };
            default:
                throw SqlError.Unsupported(constraint);
        }
    }

    private ForeignKey Reference(Table table, ForeignKeyConstraintDefinition foreign, string name, int[] columns)
    {
        SqlError.RefuseIf(table.Kind != TableKind.Permanent, "A foreign key of a temporary table");
        SqlError.RefuseIf(
            new[] { foreign.DeleteAction, foreign.UpdateAction }.Any(
                action => action is not (DeleteUpdateAction.NotSpecified or DeleteUpdateAction.NoAction)),
            "A cascading foreign key");
        SchemaObjectName parentName = foreign.ReferenceTableName;
        bool isSelf = Names.Same(parentName.BaseIdentifier.Value, table.Name)
            && Names.Same(parentName.SchemaIdentifier?.Value ?? Catalog.DefaultSchema, table.Schema);
        Table parent = isSelf ? table : session.Catalog.Find(parentName) as Table
            ?? throw new SqlError(1767, $"Foreign key '{name}' references invalid table '{Syntax.Display(parentName)}'.");
        IReadOnlyList<int> parentColumns = foreign.ReferencedTableColumns.Count > 0
            ? [.. foreign.ReferencedTableColumns.Select(part => parent.PositionOf(part.Value))]
            : parent.Indexes.FirstOrDefault(index => index.IsPrimaryKey)?.Keys ?? [];
        return parentColumns.Count == columns.Length
            && parent.Indexes.Any(index => index.IsUnique && index.Keys.Order().SequenceEqual(parentColumns.Order()))
            ? new ForeignKey(session.Store.NextId(), name, columns, parent.Id, parentColumns)
            : throw new SqlError(
                1776, $"There are no primary or candidate keys in '{parent.FullName}' that match the foreign key '{name}'.");
    }
}
