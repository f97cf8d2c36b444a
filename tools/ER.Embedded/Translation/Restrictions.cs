namespace ER.Embedded;

/// <summary>What SQL Server refuses to compile, though DuckDB would run it.</summary>
internal static class Restrictions
{
    private const int LongestRangeKey = 900;
    private const int DeepestCase = 10;

    /// <summary>For an aggregate without OVER.</summary>
    public static void CheckAggregate(FunctionCall call, Scope scope)
    {
        if (call.Parameters.Any(argument => Syntax.Find<ScalarSubquery>(argument).Count > 0
            || Syntax.Find<FunctionCall>(argument).Exists(inner => inner.OverClause is null && Translator.IsAggregate(inner))))
        {
            throw SqlError.Compile(130, "Cannot perform an aggregate function on an expression containing an aggregate or a subquery.");
        }

        ILookup<bool, Scalar> columns = call.Parameters.SelectMany(Syntax.Find<ColumnReferenceExpression>)
            .Select(column => column.MultiPartIdentifier)
            .Where(name => name is not null && !Syntax.IsDatePart(name, call))
            .ToLookup(scope.Owns, (scope with { Grouping = null }).Resolve);
        if (columns[false].Any())
        {
            // Alone, an outer column makes the aggregate the outer query's.
            throw columns[true].Any() || columns[false].DistinctBy(column => column.Sql).Count() > 1
                ? SqlError.Compile(
                    8124, "Multiple columns are specified in an aggregated expression containing an outer reference.")
                : SqlError.Unsupported("An aggregate of an outer query's column");
        }
    }

    public static void CheckGroupKey(ScalarExpression key)
    {
        if (Syntax.Find<ScalarSubquery>(key).Count > 0)
        {
            throw SqlError.Compile(144, "Cannot use an aggregate or a subquery in an expression of a GROUP BY clause.");
        }
    }

    /// <param name="order">The types of its ORDER BY.</param>
    public static void CheckWindow(string name, FunctionCall call, SqlType[] order)
    {
        WindowFrameClause? frame = call.OverClause.WindowFrameClause;
        bool takesFrame = Translator.IsAggregate(call) || name is "FIRST_VALUE" or "LAST_VALUE";
        bool isRange = takesFrame && frame?.WindowFrameType != WindowFrameType.Rows;
        IEnumerable<ScalarExpression> keys = call.OverClause.OrderByClause?.OrderByElements.Select(element => element.Expression) ?? [];

        SqlError? error =
            frame is not null && !takesFrame ? SqlError.Compile(10752, $"The function '{name}' may not have a window frame.")
            : isRange && Array.Exists(order, type => type.IsMax)
                ? SqlError.Compile(8728, "ORDER BY list of RANGE window frame cannot contain expressions of LOB type.")
            : isRange && order.Sum(type => type.ByteLength) > LongestRangeKey
                ? SqlError.Compile(8729, $"ORDER BY list of RANGE window frame is larger than {LongestRangeKey} bytes.")
            : keys.OfType<Literal>().FirstOrDefault() is { } constant
                ? SqlError.Compile(constant is IntegerLiteral ? 5308 : 5309, "Windowed functions cannot be ordered by a constant.")
            : call.Parameters.Concat(keys).Concat(call.OverClause.Partitions).Any(HasOwnWindow)
                ? SqlError.Compile(4109, "Windowed functions cannot be used in the context of another windowed function.")
            : null;
        if (error is not null)
        {
            throw error;
        }
    }

    public static void CheckSortKey(ScalarExpression key)
    {
        if (key is Literal and not IntegerLiteral || key is VariableReference)
        {
            throw SqlError.Compile(key is Literal ? 408 : 1008, "An ORDER BY list cannot hold a constant or a variable alone.");
        }
    }

    /// <summary>Checks the depth of CASE and IIF through their results.</summary>
    public static void CheckCase(IEnumerable<ScalarExpression?> results)
    {
        if (results.Max(CaseDepth) >= DeepestCase)
        {
            throw SqlError.Compile(125, $"Case expressions may only be nested to level {DeepestCase}.");
        }
    }

    private static int CaseDepth(ScalarExpression? result) => result switch
    {
        ParenthesisExpression inner => CaseDepth(inner.Expression),
        IIfCall choice => 1 + Math.Max(CaseDepth(choice.ThenExpression), CaseDepth(choice.ElseExpression)),
        SearchedCaseExpression cases => 1 + cases.WhenClauses.Select(when => when.ThenExpression).Append(cases.ElseExpression).Max(CaseDepth),
        SimpleCaseExpression cases => 1 + cases.WhenClauses.Select(when => when.ThenExpression).Append(cases.ElseExpression).Max(CaseDepth),
        _ => 0,
    };

    private static bool HasOwnWindow(ScalarExpression expression) => expression is not ColumnReferenceExpression
        && Syntax.Find<OverClause>(expression).Except(Syntax.Find<ScalarSubquery>(expression).SelectMany(Syntax.Find<OverClause>)).Any();
}
