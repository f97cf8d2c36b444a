namespace ER.Embedded;

/// <summary>FROM and WHERE: tables, joins and APPLY.</summary>
internal sealed partial class Translator
{
    /// <param name="hasRowIds">Whether the tables that are named directly bring their row ids.</param>
    public Relation? From(FromClause? from, WhereClause? where, Scope? outer, bool hasRowIds = false)
    {
        Relation? relation = from?.TableReferences
            .Select(table => Relate(table, new Place(outer, where, hasRowIds)))
            .Aggregate(Joins.Cross);
        Names.RequireDistinct(
            relation?.Sources.Where(source => source.Alias is not null)
                .Select(source => $"{source.Schema}.{source.Alias}".TrimStart('.')) ?? [],
            1011,
            "The correlation name '{0}' is specified multiple times in a FROM clause.");
        return relation;
    }

    /// <summary>FROM and WHERE, as they follow a select list.</summary>
    public static string Clauses(Relation? from, IEnumerable<Conjunct> where) =>
        (from is null ? "" : $" FROM {from.Sql}") + SqlText.Where(Conjunct.All(where));

    public static bool HasNoRows(Relation? from, IEnumerable<Conjunct> where) =>
        from is { IsEmpty: true } || Conjunct.All(where) is SqlText.False or SqlText.Unknown;

    public Relation Scan(Table table, string? alias = null, bool hasRowId = false)
    {
        NamedValue[] columns =
            [.. table.Columns.Select(column => new NamedValue(column.Name, Scalar.Column(NewName(), column.Type)))];
        string sql = $"{table.Storage} AS {NewName()}({SqlText.List(columns.Select(column => column.Value))})";
        session.Statement.Reads(table);
        string? rowId = hasRowId ? NewName() : null;
        var source =
            new Source(alias ?? table.Name, columns) { Schema = alias is null ? table.Schema : null, Table = table, RowId = rowId };
        return new Relation(hasRowId ? $"(SELECT rowid AS {rowId}, * FROM {sql})" : sql, [source])
        {
            IsEmpty = session.Store.IsEmpty(table),
            Size = Size.Of(session.Store.StateOf(table).RowsInserted),
            Table = table,
        };
    }

    /// <summary>Rows of expressions, converted to the types that each column's have in common.</summary>
    public Query Values(IReadOnlyList<Scalar[]> rows)
    {
        rows = Unified(rows);
        if (rows is [var only])
        {
            return Project(only.Select(value => new NamedValue("", value)), "");
        }

        NamedValue[] columns = [.. rows[0].Select(value => new NamedValue("", Scalar.Column(NewName(), value.Type)))];
        string list = SqlText.List(rows.Select(row => $"({SqlText.List(row)})"));
        return new Query(
            $"SELECT * FROM (VALUES {list}) AS {NewName()}({SqlText.List(columns.Select(column => column.Value))})", columns);
    }

    /// <summary>Rows that are held in memory.</summary>
    public Query Rows(Field[] fields, IEnumerable<object?[]> rows)
    {
        string list = SqlText.List(
            rows.Select(row => $"({SqlText.List(row.Zip(fields, (value, field) => SqlText.Literal(value, field.Type)))})"));
        return list.Length == 0
            ? Project(fields.Select(field => new NamedValue(field.Name, Scalar.Constant(field.Type, null))), " WHERE FALSE")
            : Project(
                fields.Select((field, position) => new NamedValue(field.Name, Scalar.Cast($"col{position}", field.Type))),
                $" FROM (VALUES {list})");
    }

    private Scalar[][] Unified(IReadOnlyList<Scalar[]> rows)
    {
        if (rows.Any(row => row.Length != rows[0].Length))
        {
            throw SqlError.Compile(10709, "The number of columns for each row in a table value constructor must be the same.");
        }

        SqlType[] types = [.. rows[0].Select((_, position) => TypeRules.Common(rows.Select(row => row[position].Type)))];
        return [.. rows.Select(row => row.Zip(types, conversions.Implicit).ToArray())];
    }

    private Relation Relate(TableReference reference, Place place) => reference switch
    {
        NamedTableReference named => Named(named, place),
        VariableTableReference variable =>
            Scan(session.TableVariable(variable.Variable.Name), variable.Alias?.Value, place.HasRowIds),
        JoinParenthesisTableReference inner => Relate(inner.Join, place),
        QualifiedJoin join => Joined(join, place),
        UnqualifiedJoin { UnqualifiedJoinType: UnqualifiedJoinType.CrossJoin } cross =>
            Joins.Cross(Relate(cross.FirstTableReference, place), Relate(cross.SecondTableReference, place)),
        UnqualifiedJoin apply => Apply(
            Repeated(Relate(apply.FirstTableReference, place), place), apply.SecondTableReference,
            apply.UnqualifiedJoinType == UnqualifiedJoinType.OuterApply, place),
        _ => Unnested(Relation.SingleRow, reference, place.Outer ?? Scope.Empty, padsEmpty: false)
            ?? Derived(reference, place.Outer).Relation,
    };

    private Relation Joined(QualifiedJoin join, Place place)
    {
        Relation left = Repeated(Relate(join.FirstTableReference, place), place);
        Relation right = Repeated(Relate(join.SecondTableReference, place), place);
        var scope = new Scope(place.Outer, [.. left.Sources, .. right.Sources]);
        List<Conjunct> on = Conjunct.Simplify(Conjuncts(join.SearchCondition, scope));
        return join.QualifiedJoinType switch
        {
            // DuckDB cannot decorrelate the condition of an outer join, but it can the filter of a lateral one.
            QualifiedJoinType.LeftOuter when ReadsOuterRow(Conjunct.All(on), place.Outer) =>
                Joins.Lateral(left, right, isOuter: true, Conjunct.All(on)),
            QualifiedJoinType.LeftOuter => Joins.Left(left, right, on),
            QualifiedJoinType.RightOuter => Joins.Left(right, left, on) with { Sources = [.. left.Sources, .. right.Sources] },
            QualifiedJoinType.FullOuter => Joins.Full(left, right, on),
            _ => Joins.Inner(left, right, on),
        };
    }

    /// <summary>Within a correlated query, DuckDB may make a relation's rows once for each outer row.</summary>
    private Relation Repeated(Relation relation, Place place) => IsUncorrelated(place.Outer) ? relation : relation with { Size = Size.Unknown };

    private bool ReadsOuterRow(string sql, Scope? outer) =>
        (outer?.Values ?? []).Concat(context.Parameters?.Values ?? [])
            .Any(value => !value.IsConstant && sql.Contains(value.Sql, StringComparison.Ordinal));

    /// <summary>
    /// LATERAL is the last resort: a projection, an unnest or a plain join streams, and costs a fraction as much.
    /// </summary>
    private Relation Apply(Relation left, TableReference right, bool isOuter, Place place)
    {
        var scope = new Scope(place.Outer, left.Sources);
        if (Unnested(left, right, scope, isOuter) is { } unnested)
        {
            return unnested;
        }

        if (right is InlineDerivedTable { RowValues.Count: > 1 } values)
        {
            return Unpivot(left, values, scope);
        }

        (Relation relation,
            QueryParts? parts) = right is NamedTableReference or VariableTableReference or JoinParenthesisTableReference
            ? (Relate(right, place with { Outer = scope }), null)
            : Derived(right, scope);
        Relation? merged = parts is { From: null, Where: [] } || (parts is not null && !isOuter) ? Merge(left, parts) : null;
        return merged is null ? Joins.Lateral(left, relation, isOuter) : (merged with { Sources = left.Sources }).Extend(parts!.Items, relation.Sources[0]);
    }

    /// <summary>The FROM and WHERE of an applied query as part of those around it. Null if its tables depend on the row.</summary>
    private static Relation? Merge(Relation left, QueryParts parts)
    {
        Relation tables = parts.From ?? Relation.SingleRow;
        (Relation start, string[] steps) = tables.Extension is { } extension && left.IsReadBy(tables.Sql) ? extension : (tables, []);
        if (left.IsReadBy(start.Sql))
        {
            return null;
        }

        // The conditions that read what the steps compute have to wait for them.
        Relation computed = tables with { Sources = [.. tables.Sources.Where(source => !start.Sources.Contains(source))] };
        ILookup<bool, Conjunct> waits = parts.Where.ToLookup(conjunct => steps.Length > 0 && computed.IsReadBy(conjunct.Sql));
        Relation joined = start == Relation.SingleRow ? left.Where(waits[false]) : Joins.Inner(left, start, [.. waits[false]]);
        return steps.Aggregate(joined, (relation, step) => relation.Extend(step)).Where(waits[true]);
    }

    private Relation Unpivot(Relation left, InlineDerivedTable values, Scope scope)
    {
        Scalar[][] rows = Unified([.. values.RowValues.Select(row => TranslateAll(row.ColumnValues, scope))]);
        Query lists = Project(
            rows[0].Select((first, position) =>
                new NamedValue("", new Scalar($"unnest([{SqlText.List(rows.Select(row => row[position]))}])", first.Type))),
            "");
        return left.Extend(lists.Parts!.Items, Expose(lists, values.Alias.Value, values.Columns).Sources[0]);
    }

    private (Relation Relation, QueryParts? Parts) Derived(TableReference reference, Scope? outer)
    {
        Query query = reference switch
        {
            QueryDerivedTable derived => Translate(derived.QueryExpression, outer),
            InlineDerivedTable values =>
                Values([.. values.RowValues.Select(row => TranslateAll(row.ColumnValues, outer ?? Scope.Empty))]),
            SchemaObjectFunctionTableReference call => InlineFunction(call, outer ?? Scope.Empty),
            _ => throw SqlError.Unsupported(reference),
        };
        var aliased = (TableReferenceWithAliasAndColumns)reference;
        string alias = aliased.Alias?.Value ?? ((SchemaObjectFunctionTableReference)reference).SchemaObject.BaseIdentifier.Value;
        return (Expose(query, alias, aliased.Columns), query.Parts);
    }

    /// <summary>A query as a table, whose columns must have names that differ.</summary>
    private Relation Expose(Query query, string alias, IList<Identifier> names) =>
        new($"({query.Sql})", [new Source(alias, Renamed(session.IsChecking ? query.AsStored() : query, alias, names).Columns)])
        {
            IsEmpty = query.IsEmpty,
            Size = query.Size,
            Extension = query.Parts is { Where: [] } parts && (parts.From ?? Relation.SingleRow).Extend(parts.Items).Extension is { } extension
                && extension.Start == Relation.SingleRow ? extension : null,
        };

    private static Query Renamed(Query query, string alias, IList<Identifier> names)
    {
        if (names.Count > 0 && names.Count != query.Columns.Count)
        {
            throw SqlError.Compile(
                names.Count < query.Columns.Count ? 8158 : 8159,
                $"'{alias}' has a different number of columns than its column list.");
        }

        NamedValue[] columns = [.. query.Columns.Select((column, position) => new NamedValue(
            names.Count > 0 ? names[position].Value : column.Name,
            column.Value.Type is { Kind: TypeKind.Null } or { Collation.Label: CollationLabel.Explicit }
                ? column.Value.As(column.Value.Type.AsColumn())
                : column.Value))];
        if (Array.FindIndex(columns, column => column.Name.Length == 0) is >= 0 and int unnamed)
        {
            throw SqlError.Compile(8155, $"No column name was specified for column {unnamed + 1} of '{alias}'.");
        }

        Names.RequireDistinct(
            columns.Select(column => column.Name), 8156, $"The column '{{0}}' was specified multiple times for '{alias}'.");
        return query with { Columns = columns };
    }

    /// <summary>What a table reference needs to know of the query around it.</summary>
    private sealed record Place(Scope? Outer, WhereClause? Where, bool HasRowIds);
}
