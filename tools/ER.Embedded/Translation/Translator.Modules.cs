namespace ER.Embedded;

/// <summary>Names in FROM: tables, views, CTEs and the views of sys.</summary>
internal sealed partial class Translator
{
    private const int MaxNesting = 32;
    private int maxRecursion = 100;

    /// <summary>Takes in the WITH clause and the hints of a statement.</summary>
    public void Prepare(StatementWithCtesAndXmlNamespaces statement)
    {
        foreach (OptimizerHint hint in statement.OptimizerHints)
        {
            if (hint is LiteralOptimizerHint { HintKind: OptimizerHintKind.MaxRecursion } limit)
            {
                maxRecursion = int.Parse(limit.Value.Value, CultureInfo.InvariantCulture);
            }
        }

        SqlError.Refuse(statement.WithCtesAndXmlNamespaces?.XmlNamespaces);
        foreach (CommonTableExpression definition in statement.WithCtesAndXmlNamespaces?.CommonTableExpressions ?? [])
        {
            context = context with { CommonTables = new CommonTable(definition, context) };
        }
    }

    /// <summary>The columns of a view or a table-valued function.</summary>
    public Field[] Describe(Module module) => module.Kind switch
    {
        ModuleKind.View => View(module).Fields,
        ModuleKind.Function => module.Parse<FunctionStatementBody>() switch
        {
            { ReturnType: SelectFunctionReturnType } inline =>
                Expand(module, inline, [.. inline.Parameters.Select(parameter => Placeholder(TypeSyntax.Read(parameter.DataType)))])
                    .Fields,
            { ReturnType: TableValuedFunctionReturnType } external => ExternalFunction.Columns(external),
            _ => [],
        },
        _ => [],
    };

    public bool IsCommonTable(SchemaObjectName name) => FindCommonTable(name) is not null;

    // An integer stands in as 1, since it may be the count of a TOP.
    private Scalar Placeholder(SqlType type) =>
        type.IsInteger ? conversions.Implicit(Scalar.Of(1), type) : Scalar.Constant(type, null);

    private Relation Named(NamedTableReference named, Place place)
    {
        SqlError.Refuse(named.TableSampleClause);
        SqlError.Refuse(named.TemporalClause);
        Hints.Check(named.TableHints);
        SchemaObjectName name = named.SchemaObject;
        string alias = named.Alias?.Value ?? name.BaseIdentifier.Value;
        if (FindCommonTable(name) is { } common)
        {
            return common.Self is { } self ? self(alias) : Expose(Within(common.Context, () => Expand(common)), alias, []);
        }

        if (Names.Same(name.SchemaIdentifier?.Value, "sys"))
        {
            session.Statement.ReadsSession = true;
            bool isTempDb = Names.Same(name.DatabaseIdentifier?.Value, "tempdb");
            (Field[] fields, IEnumerable<object?[]> rows) = SystemViews.Find(
                session, name.BaseIdentifier.Value, isTempDb, WantedObject(place, alias))
                ?? throw SqlError.Unsupported($"The view {Syntax.Display(name)}");
            return Expose(Rows([.. fields.Select(field => field with { Type = field.Type.AsColumn() })], rows), alias, []);
        }

        return session.Find(name) switch
        {
            Table table => Scan(table, named.Alias?.Value, place.HasRowIds),
            Module { Kind: ModuleKind.View } view when Expose(View(view), alias, []) is var exposed =>
                exposed with { Sources = [exposed.Sources[0] with { Schema = named.Alias is null ? view.Schema : null }] },
            _ => throw SqlError.InvalidObject(Syntax.Display(name)),
        };
    }

    /// <summary>The constant that the WHERE clause requires of a system view's object_id.</summary>
    private int? WantedObject(Place place, string alias) => Syntax.Conjuncts(place.Where?.SearchCondition)
        .OfType<BooleanComparisonExpression>()
        .Where(comparison => comparison.ComparisonType == BooleanComparisonType.Equals
            && comparison.FirstExpression is ColumnReferenceExpression { MultiPartIdentifier.Identifiers: [.., var column] parts }
            && Names.Same(column.Value, "object_id")
            && (parts.Count == 1 || Names.Same(parts[^2].Value, alias))
            && Syntax.Find<ColumnReferenceExpression>(comparison.SecondExpression).Count == 0)
        .Select(comparison => Translate(comparison.SecondExpression, Scope.Empty))
        .Select(wanted => wanted.IsNull ? 0 : wanted.Value as int?)
        .FirstOrDefault();

    private Query View(Module module)
    {
        ViewStatementBody view = module.Parse<ViewStatementBody>();
        return Renamed(Body(module, view.SelectStatement, new Dictionary<string, Scalar>()), module.Name, view.Columns).AsStored();
    }

    private Query Body(Module module, SelectStatement select, Dictionary<string, Scalar> parameters)
    {
        if (context.Depth >= MaxNesting)
        {
            throw SqlError.Compile(
                217, $"Maximum view or function nesting level exceeded (limit {MaxNesting}) at '{module.FullName}'.");
        }

        try
        {
            return Within(new Context(parameters, null, context.Depth + 1), () =>
            {
                Prepare(select);
                return Translate(select.QueryExpression, null);
            });
        }
        catch (SqlError error) when (error.Procedure is null)
        {
            (error.Procedure, error.Line) = (module.FullName, select.StartLine);
            throw;
        }
    }

    private Query Within(Context inner, Func<Query> translate)
    {
        Context saved = context;
        context = inner;
        try
        {
            return translate();
        }
        finally
        {
            context = saved;
        }
    }

    private CommonTable? FindCommonTable(SchemaObjectName name)
    {
        CommonTable? common = name.Count == 1 ? context.CommonTables : null;
        while (common is not null && !common.IsNamedBy(name))
        {
            common = common.Context.CommonTables;
        }

        return common;
    }

    private Query Expand(CommonTable common)
    {
        CommonTableExpression definition = common.Definition;
        string name = definition.ExpressionName.Value;
        if (!common.IsUsedIn(definition.QueryExpression))
        {
            return Renamed(Translate(definition.QueryExpression, null), name, definition.Columns);
        }

        QueryExpression[] members =
            definition.QueryExpression is BinaryQueryExpression
            {
                BinaryQueryExpressionType: BinaryQueryExpressionType.Union,
                All: true
            } union
            ? [.. UnionMembers(union)]
            : throw SqlError.Compile(
                252, $"Recursive common table expression '{name}' does not contain a top-level UNION ALL operator.");
        Query[] anchors = [.. members.Where(member => !common.IsUsedIn(member)).Select(member => Translate(member))];
        Query anchor = anchors.Length > 0
            ? Renamed(UnionAll(anchors), name, definition.Columns)
            : throw SqlError.Compile(246, $"No anchor member was specified for recursive query \"{name}\".");
        string table = NewName();
        context = context with { CommonTables = common with { Self = alias => WorkingTable(table, anchor, alias) } };
        Query[] steps = [.. members.Where(common.IsUsedIn).Select(member => RequireSameTypes(anchor, Translate(member), name))];
        string recursion = string.Join(" UNION ALL ", steps.Select(step => $"({step.Sql})"));
        return new Query(
            $"WITH RECURSIVE {table} AS ((SELECT *, 0 AS depth FROM ({anchor.Sql})) UNION ALL ({recursion})) SELECT * EXCLUDE "
            + $"(depth) FROM {table}",
            anchor.Columns);
    }

    private Relation WorkingTable(string table, Query anchor, string alias)
    {
        NamedValue[] columns =
            [.. anchor.Columns.Select(column => column with { Value = Scalar.Column(NewName(), column.Value.Type) })];
        string depth = NewName();
        return new Relation(
            $"{table} AS {NewName()}({SqlText.List(columns.Select(column => column.Value))}, {depth})",
            [new Source(alias, columns) { Depth = depth }]);
    }

    private NamedValue NextDepth(Source recursion, QuerySpecification member)
    {
        if (member.UniqueRowFilter == UniqueRowFilter.Distinct || member.GroupByClause is not null
            || member.TopRowFilter is not null
            || Syntax.Find<QualifiedJoin>(member.FromClause).Exists(join => join.QualifiedJoinType != QualifiedJoinType.Inner))
        {
            throw SqlError.Compile(467, "DISTINCT, GROUP BY, TOP and outer joins are not allowed in the recursive part of a CTE.");
        }

        string exhausted = NativeErrors.Raise(
            530, $"The statement terminated. The maximum recursion {maxRecursion} has been exhausted.");
        string next = $"{recursion.Depth} + 1";
        return new NamedValue("", new Scalar(
            maxRecursion == 0 ? next : $"CASE WHEN {recursion.Depth} >= {maxRecursion} THEN {exhausted} ELSE {next} END",
            SqlType.Int));
    }

    private static Query RequireSameTypes(Query anchor, Query step, string name)
    {
        SqlError.RefuseIf(step.Columns.Count != anchor.Columns.Count + 1, $"This form of the recursive part of \"{name}\"");
        foreach ((NamedValue first, Scalar next) in anchor.Columns.Zip(step.Values))
        {
            if (first.Value.Type.AsColumn() != next.Type.AsColumn())
            {
                throw SqlError.Compile(
                    240, $"Types don't match between the anchor and the recursive part in column \"{first.Name}\" of \"{name}\".");
            }
        }

        return step;
    }

    /// <param name="Context">What its text can see, which includes the CTEs before it.</param>
    private sealed record CommonTable(CommonTableExpression Definition, Context Context)
    {
        /// <summary>Set within its own recursive part, where its name means the rows of the previous level.</summary>
        public Func<string, Relation>? Self { get; init; }

        public bool IsNamedBy(SchemaObjectName name) =>
            name.Count == 1 && Names.Same(name.BaseIdentifier.Value, Definition.ExpressionName.Value);

        public bool IsUsedIn(QueryExpression query) =>
            Syntax.Find<NamedTableReference>(query).Exists(table => IsNamedBy(table.SchemaObject));
    }
}
