namespace ER.Embedded;

/// <summary>UPDATE and DELETE. With joins or TOP, a query finds the row ids first.</summary>
internal sealed class Changes(Session session)
{
    private readonly Translator translator = new(session);

    public long Delete(DeleteStatement statement)
    {
        translator.Prepare(statement);
        Target target = Resolve(statement.DeleteSpecification);
        string sql = target.Source.RowId is { } rowId
            ? $"DELETE FROM {target.Table.Storage} WHERE rowid IN (SELECT {rowId}{target.Rest})"
            : $"DELETE FROM {target.Table.Storage} AS target{target.Rest}";
        return Writes.Run(session, Constraints.ForDelete(session, target.Table), () => Execute(target, sql));
    }

    public long Update(UpdateStatement statement)
    {
        translator.Prepare(statement);
        Target target = Resolve(statement.UpdateSpecification);
        Table table = target.Table;
        (int Position, Scalar Value)[] assignments =
            [.. statement.UpdateSpecification.SetClauses.Select(clause => Assignment(clause, target))];
        int[] positions = [.. assignments.Select(assignment => assignment.Position)];
        Names.RequireDistinct(
            positions.Select(position => table.Columns[position].Name), 264,
            "The column name '{0}' is specified more than once in the SET clause.");
        IEnumerable<Scalar> values = assignments.Select(assignment => assignment.Value);
        string rest = target.Rest;
        if (target.Source.RowId is { } rowId)
        {
            Query found = translator.Project(
                values.Prepend(Scalar.Column(rowId, SqlType.BigInt)).Select(value => new NamedValue("", value)), rest);
            values = found.Values.Skip(1);
            string rows = session.Statement.ScansOf(table) > 1 ? Writes.Beforehand(found.Sql) : found.Sql;
            rest = $" FROM ({rows}) WHERE target.rowid = {found.Columns[0].Value.Sql}";
        }

        string settings = SqlText.List(positions.Zip(values, (position, value) =>
            $"{Table.ColumnStorage(position)} = {session.Conversions.Store(value, table, position).Sql}"));
        return Writes.Run(
            session, Constraints.ForUpdate(session, table, positions), () => Execute(target, $"UPDATE {table.Storage} AS target SET {settings}{rest}"));
    }

    private long Execute(Target target, string sql) => target.IsEmpty ? 0 : session.Execute(sql);

    private (int, Scalar) Assignment(SetClause clause, Target target)
    {
        if (clause is not AssignmentSetClause { Variable: null } assignment)
        {
            throw SqlError.Unsupported(clause);
        }

        int position = target.Table.PositionOf(assignment.Column.MultiPartIdentifier.Identifiers[^1].Value);
        TableColumn column = target.Table.Columns[position];
        if (column.Identity is not null)
        {
            throw SqlError.Compile(8102, $"Cannot update identity column '{column.Name}'.");
        }

        Scalar value = assignment.NewValue is DefaultLiteral
            ? new Inserts(session).Default(column)
            : translator.Translate(assignment.NewValue, target.Scope);
        return (position, session.Arithmetic.Assign(target.Source.Columns[position].Value, assignment.AssignmentKind, value));
    }

    private Target Resolve(UpdateDeleteSpecificationBase change)
    {
        Writes.RefuseOutput(change);
        SqlError.Refuse(change.WhereClause?.Cursor);
        Relation? from = translator.From(change.FromClause, change.WhereClause, outer: null, hasRowIds: true);
        Source? source = from is null ? null : FindTarget(change.Target, from);
        if (source is null)
        {
            Table table = Writes.Target(session, translator, change.Target);
            if (from is null && change.TopRowFilter is null && !HasExists(change.WhereClause))
            {
                return InPlace(table, change.WhereClause);
            }

            Relation scan = translator.Scan(table, hasRowId: true);
            (source, from) = (scan.Sources[0], from is null ? scan : Joins.Cross(scan, from));
        }

        var scope = new Scope(null, from!.Sources);
        (from, List<Conjunct> where) = translator.Filter(from, change.WhereClause, scope);
        return new Target(source, scope, Translator.Clauses(from, where) + translator.Limit(change.TopRowFilter), Translator.HasNoRows(from, where));
    }

    private static bool HasExists(WhereClause? where) =>
        Syntax.Conjuncts(where?.SearchCondition)
            .Any(condition => condition is ExistsPredicate or BooleanNotExpression { Expression: ExistsPredicate });

    private Target InPlace(Table table, WhereClause? where)
    {
        NamedValue[] columns = [.. table.Columns.Select((column, position) =>
            new NamedValue(column.Name, Scalar.Column($"target.{Table.ColumnStorage(position)}", column.Type)))];
        session.Statement.Reads(table);
        var source = new Source(table.Name, columns) { Schema = table.Schema, Table = table };
        var scope = new Scope(null, [source]);
        return new Target(source, scope, SqlText.Where(translator.Translate(where?.SearchCondition, scope)), session.Store.IsEmpty(table));
    }

    /// <summary>The table of the FROM clause that the statement names, by its alias or by its own name.</summary>
    private Source? FindTarget(TableReference target, Relation from)
    {
        if (target is NamedTableReference { SchemaObject.Identifiers: [var alias] }
            && from.Sources.FirstOrDefault(source => Names.Same(source.Alias, alias.Value)) is { } aliased)
        {
            return aliased.RowId is not null
                ? aliased
                : throw SqlError.Unsupported($"Writing through the view, CTE or derived table {alias.Value}");
        }

        Table table = Writes.Target(session, translator, target);
        return from.Sources.Where(source => source.Table?.Id == table.Id).ToArray() switch
        {
            [] => null,
            [var only] => only,
            var several => Array.Find(several, source => source.Schema is not null)
                ?? throw SqlError.Compile(8154, $"The table '{table.Name}' is ambiguous."),
        };
    }

    /// <param name="Rest">The clauses that choose the rows.</param>
    private sealed record Target(Source Source, Scope Scope, string Rest, bool IsEmpty)
    {
        public Table Table => Source.Table!;
    }
}
