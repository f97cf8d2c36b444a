namespace ER.Embedded;

/// <summary>SELECT, set operations and ordering.</summary>
internal sealed partial class Translator
{
    public Query Translate(QueryExpression query, Scope? outer = null)
    {
        SqlError.Refuse(query.ForClause);
        if (query is QuerySpecification select)
        {
            return Select(select, outer);
        }

        Query body = query switch
        {
            QueryParenthesisExpression inner => Translate(inner.QueryExpression, outer),
            BinaryQueryExpression binary => SetOperation(binary, outer),
            _ => throw SqlError.Unsupported(query),
        };
        int[] order =
            [.. (query.OrderByClause?.OrderByElements ?? []).Select(element => OutputPosition(element.Expression, body.Columns)
            ?? throw SqlError.Compile(
                104, "ORDER BY items must appear in the select list if the statement contains a set operator."))];
        return Ordered(body, body.Columns.Count, query, order, top: null);
    }

    /// <summary>A select list over a FROM clause and whatever follows it.</summary>
    public Query Project(IEnumerable<NamedValue> values, string rest)
    {
        NamedValue[] items = [.. values];
        Scalar[] inputs = Array.ConvertAll(items, item => item.Value);
        Scalar[] outputs = KeepingLengths(inputs, Array.ConvertAll(inputs, input => Scalar.Column(NewName(), input.Type)));
        string list = SqlText.List(inputs.Zip(outputs, (input, output) => $"{input.Sql} AS {output.Sql}"));
        return new Query($"SELECT {list}{rest}", [.. items.Zip(outputs, (item, output) => item with { Value = output })])
        {
            Parts = rest.Length == 0 ? new QueryParts(list, null, []) : null,
        };
    }

    /// <summary>The same rows, converted to other types.</summary>
    public Query Reshape(Query query, IEnumerable<Field> fields) => Project(
        query.Values.Zip(fields, (value, field) => new NamedValue(field.Name, conversions.Implicit(value, field.Type))),
        $" FROM ({query.Sql})");

    /// <summary>Where one input is the DATALENGTH of another, says the same of their outputs.</summary>
    private static Scalar[] KeepingLengths(Scalar[] inputs, Scalar[] outputs) =>
    [
        .. inputs.Zip(
            outputs, (input, output) => input.LengthOf is not null && Array.FindIndex(inputs, input.Measures) is >= 0 and int text
            ? output with { LengthOf = outputs[text].Sql }
            : output),
    ];

    private Query Select(QuerySpecification select, Scope? outer)
    {
        int earlierScans = session.Statement.Scans;
        Relation? from = From(select.FromClause, select.WhereClause, outer);
        var rows = new Scope(outer, from?.Sources ?? []);
        (from, List<Conjunct> where) = Filter(from, select.WhereClause, rows);
        string rest = Clauses(from, where);
        Grouping grouping = GroupBy(select.GroupByClause, rows);
        Scope scope = rows with { Grouping = grouping };
        List<NamedValue> items = [.. select.SelectElements.SelectMany(element => SelectItems(element, scope))];
        if (rows.Sources.FirstOrDefault(source => source.Depth is not null) is { } recursion)
        {
            items.Add(NextDepth(recursion, select));
        }

        string having = Translate(select.HavingClause?.SearchCondition, scope);
        int visible = items.Count;
        bool isDistinct = select.UniqueRowFilter == UniqueRowFilter.Distinct;
        int[] order = [.. (select.OrderByClause?.OrderByElements ?? [])
            .Select(element => SortPosition(element.Expression, items, visible, scope))];
        if (isDistinct && items.Count > visible)
        {
            throw SqlError.Compile(145, "ORDER BY items must appear in the select list if SELECT DISTINCT is specified.");
        }

        Query query = Project(items, "");
        string list = query.Parts!.Items;
        bool isGrouped = grouping.Items.Count > 0 || select.HavingClause is not null;
        query = isGrouped
            ? new Query($"SELECT {list} FROM ({Groups(grouping, rest, outer, earlierScans)}){SqlText.Where(having)}", query.Columns)
            : new Query($"SELECT {list}{rest}", query.Columns) { Parts = grouping.HasWindow ? null : new QueryParts(list, from, where) };
        query = Ordered(isDistinct ? Distinct(query) : query, visible, select, order, select.TopRowFilter);

        // An aggregate without GROUP BY has a row even when its input has none.
        Size size = from?.Size ?? Size.One;
        return isGrouped && grouping.Keys.Count == 0 ? query with { Size = Size.One }
            : HasNoRows(from, where) ? query.Emptied()
            : query with { Size = isGrouped ? size.Grouped(session.Statement.LargestScan(earlierScans)) : size };
    }

    private string Groups(Grouping grouping, string rows, Scope? outer, int earlierScans)
    {
        string grouped = Grouped(grouping, rows);
        if (!SlicedAggregate.IsNeeded(session, grouping, session.Statement.LargestScan(earlierScans)) || ReadsOuterRow(grouped, outer))
        {
            return grouped;
        }

        var sliced = new SlicedAggregate(session, grouping, rows);
        session.Statement.Preludes.Add(sliced);
        session.Statement.IsVolatile = true;
        return $"FROM {sliced.Storage}";
    }

    private static string Grouped(Grouping grouping, string rows)
    {
        if (grouping.BareColumn is { } column)
        {
            throw SqlError.Compile(
                8120, $"Column '{column}' is invalid because it is not contained in an aggregate function or the GROUP BY clause.");
        }

        string keys = grouping.Keys.Count == 0 ? "" : $" GROUP BY {SqlText.List(grouping.Keys)}";
        return $"SELECT {SqlText.List(grouping.Items.DefaultIfEmpty("count(*)"))}{rows}{keys}";
    }

    private IEnumerable<NamedValue> SelectItems(SelectElement element, Scope scope)
    {
        switch (element)
        {
            case SelectScalarExpression item:
                return [new NamedValue(item.ColumnName?.Value ?? OwnName(item.Expression), Translate(item.Expression, scope))];
            case SelectSetVariable assignment:
                Scalar value = Translate(assignment.Expression, scope);
                return [new NamedValue(
                    "", session.Arithmetic.Assign(Variable(assignment.Variable.Name), assignment.AssignmentKind, value))];
            case SelectStarExpression star:
                NamedValue[] columns =
                    [.. scope.SourcesNamed(star.Qualifier?.Identifiers ?? []).SelectMany(source => source.Columns)];
                return columns.Length > 0
                    ? columns.Select(column => column with { Value = scope.Grouping!.Resolve(column) })
                    : throw SqlError.Compile(
                        star.Qualifier is null ? 263 : 107, $"'{Syntax.TextOf(star)}' matches no table of the query.");
            default:
                throw SqlError.Unsupported(element);
        }
    }

    private static string OwnName(ScalarExpression expression) => expression switch
    {
        ColumnReferenceExpression { Collation: null, MultiPartIdentifier: { } name } => name.Identifiers[^1].Value,
        ParenthesisExpression { Collation: null } inner => OwnName(inner.Expression),
        _ => "",
    };

    /// <summary>The output column that ORDER BY names or numbers.</summary>
    private static int? OutputPosition(ScalarExpression expression, IReadOnlyList<NamedValue> columns)
    {
        if (expression is IntegerLiteral number)
        {
            return int.TryParse(number.Value, CultureInfo.InvariantCulture, out int position) && position >= 1
                && position <= columns.Count
                ? position - 1
                : throw SqlError.Compile(108, $"The ORDER BY position number {number.Value} is out of range of the select list.");
        }

        if (expression is not ColumnReferenceExpression { Collation: null, MultiPartIdentifier.Identifiers: [var name] })
        {
            return null;
        }

        return columns.Index().Where(column => Names.Same(column.Item.Name, name.Value)).ToArray() switch
        {
            [] => null,
            [var only] => only.Index,
            _ => throw SqlError.Compile(209, $"Ambiguous column name '{name.Value}'."),
        };
    }

    /// <summary>The column to sort by, which is added behind the visible ones if need be.</summary>
    private int SortPosition(ScalarExpression expression, List<NamedValue> items, int visible, Scope scope)
    {
        if (OutputPosition(expression, items[..visible]) is { } named)
        {
            return named;
        }

        Restrictions.CheckSortKey(expression);
        Scalar value = Translate(expression, scope);
        if (items.FindIndex(item => item.Value.Sql == value.Sql && item.Value.Type == value.Type) is >= 0 and int repeated)
        {
            return repeated;
        }

        items.Add(new NamedValue("", value));
        return items.Count - 1;
    }

    private Query Ordered(Query query, int visible, QueryExpression syntax, int[] order, TopRowFilter? top)
    {
        string limit = Limit(top);
        if (syntax.OffsetClause is { } offset)
        {
            limit = (offset.FetchExpression is null ? "" : $" LIMIT {RowCount(offset.FetchExpression)}")
                + $" OFFSET {RowCount(offset.OffsetExpression)}";
        }

        if (order.Length == 0)
        {
            return limit.Length == 0 ? query : new Query($"SELECT * FROM ({query.Sql}){limit}", query.Columns);
        }

        IEnumerable<string> keys = order.Zip(
            syntax.OrderByClause.OrderByElements, (position, element) => SortKey(query.Columns[position].Value, element));
        return Project(query.Columns.Take(visible), $" FROM ({query.Sql}) ORDER BY {SqlText.List(keys)}{limit}");
    }

    public string Limit(TopRowFilter? top)
    {
        SqlError.RefuseIf(top is { Percent: true } or { WithTies: true }, "TOP with PERCENT or WITH TIES");
        return top is null ? "" : $" LIMIT {RowCount(top.Expression)}";
    }

    private string RowCount(ScalarExpression expression)
    {
        Scalar count = conversions.Implicit(Translate(expression, Scope.Empty), SqlType.BigInt);
        SqlError.RefuseIf(count.IsSimple && !count.IsConstant, "TOP with a count that varies by row");
        session.Statement.ReadsSession |= !count.IsConstant;
        return session.IsChecking ? "1" : session.Evaluate(count) is long rows and >= 0
            ? SqlText.Number(rows)
            : throw new SqlError(1014, "A TOP, OFFSET or FETCH clause contains an invalid value.");
    }

    private Query Distinct(Query query)
    {
        var grouping = new Grouping();
        Scalar[] outputs = AddKeys(grouping, [.. query.Values]);
        NamedValue[] columns = [.. query.Columns.Zip(outputs, (column, output) => column with { Value = output })];
        var distinct = new Query(Grouped(grouping, $" FROM ({query.Sql})"), columns);
        return query.IsEmpty ? distinct.Emptied() : distinct with { Size = query.Size };
    }

    private Query SetOperation(BinaryQueryExpression binary, Scope? outer)
    {
        if (binary.BinaryQueryExpressionType == BinaryQueryExpressionType.Union)
        {
            Query all = UnionAll([.. UnionMembers(binary).Select(member => Translate(member, outer))]);
            return binary.All ? all : Distinct(all);
        }

        Query[] sides = Aligned([Translate(binary.FirstQueryExpression, outer), Translate(binary.SecondQueryExpression, outer)]);
        string same = SqlText.All(sides[0].Values.Zip(sides[1].Values, (left, right) =>
            $"({comparisons.Key(left).Sql} IS NOT DISTINCT FROM {comparisons.Key(right).Sql})"));
        bool isExcept = binary.BinaryQueryExpressionType == BinaryQueryExpressionType.Except;
        string exists = Negated(isExcept, $"EXISTS (FROM ({sides[1].Sql}) WHERE {same})");
        string sql = IsUncorrelated(outer)
            ? $"({sides[0].Sql}) {(isExcept ? "ANTI" : "SEMI")} JOIN ({sides[1].Sql}) ON {same}"
            : $"({sides[0].Sql}) WHERE {exists}";
        return Distinct(new Query($"SELECT * FROM {sql}", sides[0].Columns));
    }

    /// <summary>The members of a union, with those of any UNION ALL on its left.</summary>
    private static IEnumerable<QueryExpression> UnionMembers(BinaryQueryExpression union) =>
        union.FirstQueryExpression is BinaryQueryExpression
        {
            BinaryQueryExpressionType: BinaryQueryExpressionType.Union,
            All: true
        } left
            ? UnionMembers(left).Append(union.SecondQueryExpression)
            : [union.FirstQueryExpression, union.SecondQueryExpression];

    private Query UnionAll(Query[] members)
    {
        Query[] aligned = Aligned(members);
        var all = new Query(
            string.Join(" UNION ALL ", aligned.Where((_, place) => place == 0 || !members[place].IsEmpty).Select(member => $"({member.Sql})")),
            [.. aligned[0].Columns.Select(column => column with { Value = column.Value with { LengthOf = null } })]);
        return Array.TrueForAll(members, member => member.IsEmpty)
            ? all.Emptied()
            : all with { Size = members.Select(member => member.Size).Aggregate((sum, size) => sum.Plus(size)) };
    }

    /// <summary>The queries, each converted to the types that they have in common.</summary>
    private Query[] Aligned(Query[] members)
    {
        if (Array.Exists(members, member => member.Columns.Count != members[0].Columns.Count))
        {
            throw SqlError.Compile(
                205, "All queries combined using a UNION, INTERSECT or EXCEPT operator must have an equal number of expressions.");
        }

        Field[] fields = [.. members[0].Columns.Select((column, position) =>
            new Field(column.Name, TypeRules.Common(members.Select(member => member.Columns[position].Value.Type))))];
        return Array.ConvertAll(members, member =>
        {
            NamedValue[] columns = [.. member.Values.Zip(fields, (value, field) => new NamedValue(field.Name, conversions.Implicit(value, field.Type)))];
            return columns.Select(column => column.Value.Sql).SequenceEqual(member.Values.Select(value => value.Sql))
                ? new Query(member.Sql, columns)
                : Project(columns, $" FROM ({member.Sql})");
        });
    }
}
