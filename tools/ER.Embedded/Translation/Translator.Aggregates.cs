namespace ER.Embedded;

/// <summary>GROUP BY, aggregates and window functions.</summary>
internal sealed partial class Translator
{
    public static bool IsAggregate(FunctionCall call) => call.CallTarget is null && call.FunctionName.Value.ToUpperInvariant()
        is "COUNT" or "COUNT_BIG" or "SUM" or "AVG" or "MIN" or "MAX" or "STDEV" or "STDEVP" or "VAR" or "VARP" or "STRING_AGG";

    private static bool HasAggregateOrWindow(TSqlFragment fragment) =>
        Syntax.Find<FunctionCall>(fragment).Exists(call => call.OverClause is not null || IsAggregate(call));

    private Grouping GroupBy(GroupByClause? clause, Scope scope)
    {
        var grouping = new Grouping();
        var keys = new List<Scalar>();
        SqlError.RefuseIf(clause is { All: true } or { GroupByOption: not GroupByOption.None }, "GROUP BY ALL, CUBE or ROLLUP");
        foreach (GroupingSpecification item in clause?.GroupingSpecifications ?? [])
        {
            ScalarExpression expression = (item as ExpressionGroupingSpecification)?.Expression ?? throw SqlError.Unsupported(item);
            while (expression is ParenthesisExpression { Collation: null } inner)
            {
                expression = inner.Expression;
            }

            if (Syntax.Find<ColumnReferenceExpression>(expression).Count == 0)
            {
                throw SqlError.Compile(
                    164, "Each GROUP BY expression must contain at least one column that is not an outer reference.");
            }

            Restrictions.CheckGroupKey(expression);
            grouping.KeyShapes.Add(expression.GetType());
            keys.Add(Translate(expression, scope));
        }

        AddKeys(grouping, [.. keys]);
        return grouping;
    }

    /// <summary>Groups by the values, and returns their outputs. A string beside its DATALENGTH is grouped as it is.</summary>
    private Scalar[] AddKeys(Grouping grouping, Scalar[] values) => KeepingLengths(values, Array.ConvertAll(values, value =>
    {
        if (Array.Exists(values, value.Measures) && value.LengthOf is { } text)
        {
            Scalar length = session.Calls.Call(TextFunctions.UnicodeBytes, new Scalar(text, SqlType.NVarCharMax));
            return grouping.Add(value, Scalar.Cast(length.Sql, value.Type).Sql, NewName());
        }

        bool isExact = !value.Type.IsString || Array.Exists(values, other => other.Measures(value));
        Scalar key = value.Type.IsString && isExact ? value : comparisons.Key(value);
        grouping.Keys.Add(SqlText.Key(key));
        grouping.IntegerKeys += value.Type.IsInteger ? 1 : 0;
        return grouping.Add(value, isExact ? key.Sql : Comparisons.Representative(value, key), NewName());
    }));

    /// <summary>The output of GROUP BY that an expression repeats, if it does.</summary>
    private Scalar? GroupKey(ScalarExpression expression, Scope scope) =>
        scope.Grouping is { } grouping && expression is not ColumnReferenceExpression
        && grouping.KeyShapes.Contains(expression.GetType()) && !HasAggregateOrWindow(expression)
            ? grouping.Find(TranslateNode(expression, scope with { Grouping = null }))
            : null;

    private Scalar Aggregate(string name, FunctionCall call, Scope scope)
    {
        Grouping grouping = scope.Grouping
            ?? throw SqlError.Compile(
                147, $"The aggregate {name} may appear only in a select list, HAVING or ORDER BY, and not in another aggregate.");
        Restrictions.CheckAggregate(call, scope);
        Scalar value = Fold(name, call, scope with { Grouping = null }, over: "");
        if (name == "STRING_AGG")
        {
            grouping.JoinedTexts.Add(conversions.AsText(Translate(call.Parameters[0], scope with { Grouping = null })).Sql);
        }

        return grouping.Add(value, value.Sql, NewName());
    }

    /// <param name="over">The OVER clause of a windowed aggregate.</param>
    private Scalar Fold(string name, FunctionCall call, Scope scope, string over)
    {
        if (name is "COUNT" or "COUNT_BIG" && call.Parameters is [ColumnReferenceExpression { ColumnType: ColumnType.Wildcard }])
        {
            return Scalar.Cast($"count(*){over}", name == "COUNT" ? SqlType.Int : SqlType.BigInt);
        }

        Scalar[] arguments = TranslateAll(call.Parameters, scope);
        if (name == "STRING_AGG" && arguments is [var text, var separator] && over.Length == 0)
        {
            return JoinStrings(call, text, separator, scope);
        }

        Scalar value = arguments is [var only] ? only : throw SqlError.Compile(174, $"The {name} function requires 1 argument.");
        SqlType type = value.Type;
        bool isDistinct = call.UniqueRowFilter == UniqueRowFilter.Distinct;
        if (isDistinct && over.Length > 0)
        {
            throw SqlError.Compile(10759, "Use of DISTINCT is not allowed with the OVER clause.");
        }

        string Of(string function) => $"{function}({(isDistinct ? "DISTINCT " + comparisons.Key(value).Sql : value.Sql)}){over}";
        return name switch
        {
            "COUNT" => Scalar.Cast(Of("count"), SqlType.Int),
            "COUNT_BIG" => new Scalar(Of("count"), SqlType.BigInt),
            _ when type.Kind is TypeKind.Bit or TypeKind.Null => throw SqlError.InvalidOperand(type, name.ToLowerInvariant()),
            "MIN" or "MAX" when type.Kind == TypeKind.DateTimeOffset || (type.IsString && type.Collation.Resolved().IgnoresCase) =>
                new Scalar($"arg_{name}({value.Sql}, {comparisons.Key(value).Sql}){over}", type),
            "MIN" or "MAX" => new Scalar($"{name}({value.Sql}){over}", type),
            _ when !type.IsNumber => throw SqlError.InvalidOperand(type, name.ToLowerInvariant()),
            "SUM" => Scalar.Cast(Of("sum"), SumType(type)),
            "AVG" when type.IsApproximate => new Scalar(Of("avg"), SqlType.Float),
            "AVG" => Average(Scalar.Cast(Of("sum"), SumType(type)), Of("count")),
            "STDEV" => new Scalar(Of("stddev_samp"), SqlType.Float),
            "STDEVP" => new Scalar(Of("stddev_pop"), SqlType.Float),
            "VAR" => new Scalar(Of("var_samp"), SqlType.Float),
            "VARP" => new Scalar(Of("var_pop"), SqlType.Float),
            _ => throw SqlError.Unsupported(call),
        };
    }

    private static SqlType SumType(SqlType type) => type.Kind switch
    {
        TypeKind.TinyInt or TypeKind.SmallInt => SqlType.Int,
        TypeKind.Real => SqlType.Float,
        TypeKind.Decimal => type with { Precision = 38 },
        _ => type,
    };

    private Scalar Average(Scalar sum, string count) => sum.Type.IsInteger
        ? Scalar.Cast($"{sum.Sql} // {count}", sum.Type)
        : session.Arithmetic.Apply(sum, BinaryExpressionType.Divide, Scalar.Cast(count, SqlType.Int));

    private Scalar JoinStrings(FunctionCall call, Scalar value, Scalar separator, Scope scope)
    {
        if (call.UniqueRowFilter == UniqueRowFilter.Distinct || !separator.IsConstant)
        {
            throw SqlError.Compile(8733, "STRING_AGG takes no DISTINCT, and its separator must be a string literal or variable.");
        }

        value = value.Type.IsString ? value : conversions.Convert(value, SqlType.NVarChar(4000));
        if (!value.Type.IsUnicode && separator.Type.IsUnicode)
        {
            throw SqlError.Compile(8116, "Argument data type nvarchar is invalid for argument 2 of string_agg function.");
        }

        string order = call.WithinGroupClause is { } within ? OrderBy(within.OrderByClause, scope) : "";
        var joined = new Scalar($"string_agg({value.Sql}, {SqlText.Quote(separator.Value as string ?? "")}{order})", value.Type);
        int limit = value.Type.LengthLimit;
        return value.Type.IsMax
            ? joined
            : session.Calls.Call(TextFunctions.FitAggregate, joined, Scalar.Of(limit)).As(value.Type.Varying(limit));
    }

    private Scalar Window(string name, FunctionCall call, Scope scope)
    {
        if (scope.Grouping is null)
        {
            throw SqlError.Compile(4108, "Windowed functions can only appear in the SELECT or ORDER BY clauses.");
        }

        scope.Grouping.HasWindow = true;
        OverClause clause = call.OverClause;
        Restrictions.CheckWindow(name, call, [.. (clause.OrderByClause?.OrderByElements ?? []).Select(key => Translate(key.Expression, scope).Type)]);
        string partition = clause.Partitions.Count == 0
            ? ""
            : "PARTITION BY " + SqlText.List(TranslateAll(clause.Partitions, scope).Select(comparisons.Key));
        string over = $" OVER ({partition}{OrderBy(clause.OrderByClause, scope)}{WindowFrame(clause.WindowFrameClause)})";
        if (IsAggregate(call))
        {
            return Fold(name, call, scope, over);
        }

        if (clause.OrderByClause is null)
        {
            throw SqlError.Compile(4112, $"The function '{name}' must have an OVER clause with ORDER BY.");
        }

        return (name, TranslateAll(call.Parameters, scope)) switch
        {
            ("ROW_NUMBER" or "RANK" or "DENSE_RANK", []) => new Scalar($"{name}(){over}", SqlType.BigInt),
            ("PERCENT_RANK" or "CUME_DIST", []) => new Scalar($"{name}(){over}", SqlType.Float),
            ("NTILE", [var tiles]) => new Scalar($"ntile({conversions.Implicit(tiles, SqlType.BigInt).Sql}){over}", SqlType.BigInt),
            ("FIRST_VALUE" or "LAST_VALUE" or "LAG" or "LEAD", [var value]) => new Scalar($"{name}({value.Sql}){over}", value.Type),
            ("LAG" or "LEAD", [var value, var offset]) => new Scalar($"{name}({value.Sql}, {offset.Sql}){over}", value.Type),
            ("LAG" or "LEAD", [var value, var offset, var otherwise]) =>
                new Scalar(
                    $"{name}({value.Sql}, {offset.Sql}, {conversions.Implicit(otherwise, value.Type).Sql}){over}", value.Type),
            _ => throw SqlError.Unsupported(call),
        };
    }

    /// <summary>ORDER BY (SELECT NULL) asks for no order, and gets no sort.</summary>
    private string OrderBy(OrderByClause? clause, Scope scope)
    {
        string[] keys =
        [
            .. from element in clause?.OrderByElements ?? []
               where !IsConstantSubquery(element.Expression)
               select SortKey(Translate(element.Expression, scope), element),
        ];
        return keys.Length == 0 ? "" : $" ORDER BY {SqlText.List(keys)}";
    }

    private static bool IsConstantSubquery(ScalarExpression expression) => expression is ScalarSubquery
    {
        QueryExpression: QuerySpecification { FromClause: null, SelectElements: [SelectScalarExpression { Expression: Literal }] },
    };

    private string SortKey(Scalar value, ExpressionWithSortOrder element) =>
        SqlText.Key(comparisons.Key(value)) + (element.SortOrder == SortOrder.Descending ? " DESC" : "");

    private static string WindowFrame(WindowFrameClause? frame)
    {
        if (frame is null)
        {
            return "";
        }

        string unit = frame.WindowFrameType == WindowFrameType.Rows ? "ROWS" : "RANGE";
        return $" {unit} BETWEEN {Bound(frame.Top)} AND {Bound(frame.Bottom)}";

        static string Bound(WindowDelimiter? bound) => bound?.WindowDelimiterType switch
        {
            WindowDelimiterType.UnboundedPreceding => "UNBOUNDED PRECEDING",
            WindowDelimiterType.UnboundedFollowing => "UNBOUNDED FOLLOWING",
            WindowDelimiterType.ValuePreceding => $"{((IntegerLiteral)bound.OffsetValue).Value} PRECEDING",
            WindowDelimiterType.ValueFollowing => $"{((IntegerLiteral)bound.OffsetValue).Value} FOLLOWING",
            _ => "CURRENT ROW",
        };
    }
}
