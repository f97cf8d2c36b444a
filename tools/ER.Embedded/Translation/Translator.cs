namespace ER.Embedded;

/// <summary>
/// Translates the queries and expressions of one statement to DuckDB, inferring the T-SQL type of every value.
/// Variables become constants; views, inline functions and CTEs are expanded where they are used.
/// </summary>
internal sealed partial class Translator(Session session)
{
    private readonly Conversions conversions = session.Conversions;
    private readonly Comparisons comparisons = session.Comparisons;
    private Context context = new();

    public string NewName() => session.Statement.NewName();

    public Scalar Translate(ScalarExpression expression, Scope scope)
    {
        Scalar value = GroupKey(expression, scope) ?? TranslateNode(expression, scope);
        if (session.IsChecking)
        {
            _ = value.Type.Collation.Resolved();
        }

        return expression is PrimaryExpression { Collation: { } collation }
            ? value.As(TypeSyntax.Collate(value.Type, collation, CollationLabel.Explicit))
            : value;
    }

    private Scalar TranslateNode(ScalarExpression expression, Scope scope) => expression switch
    {
        ColumnReferenceExpression { ColumnType: ColumnType.Regular } column => scope.Resolve(column.MultiPartIdentifier),
        Literal literal => Literals.Read(literal, session.Calls),
        VariableReference variable => Variable(variable.Name),
        GlobalVariableExpression global => session.Functions.Global(global.Name.ToUpperInvariant()),
        ParenthesisExpression inner => Translate(inner.Expression, scope),
        BinaryExpression binary => session.Arithmetic.Apply(
            Translate(binary.FirstExpression, scope), binary.BinaryExpressionType, Translate(binary.SecondExpression, scope)),
        UnaryExpression unary => Unary(unary.UnaryExpressionType, Translate(unary.Expression, scope)),
        FunctionCall call => Function(call, scope),
        LeftFunctionCall left => session.Functions.Call("LEFT", TranslateAll(left.Parameters, scope)),
        RightFunctionCall right => session.Functions.Call("RIGHT", TranslateAll(right.Parameters, scope)),
        CastCall cast => Convert(cast.Parameter, cast.DataType, null, isTry: false, scope),
        TryCastCall cast => Convert(cast.Parameter, cast.DataType, null, isTry: true, scope),
        ConvertCall convert => Convert(convert.Parameter, convert.DataType, convert.Style, isTry: false, scope),
        TryConvertCall convert => Convert(convert.Parameter, convert.DataType, convert.Style, isTry: true, scope),
        CoalesceExpression coalesce => Coalesce(TranslateAll(coalesce.Expressions, scope)),
        NullIfExpression nullIf => NullIf(Translate(nullIf.FirstExpression, scope), Translate(nullIf.SecondExpression, scope)),
        IIfCall choice => Case([(Translate(choice.Predicate, scope), choice.ThenExpression)], choice.ElseExpression, scope),
        SearchedCaseExpression searched => Case(
            [.. searched.WhenClauses.Select(when => (Translate(when.WhenExpression, scope), when.ThenExpression))],
            searched.ElseExpression, scope),
        SimpleCaseExpression simple => SimpleCase(simple, scope),
        ScalarSubquery subquery => LookedUp(subquery) ?? Subquery(subquery, scope),
        ParameterlessCall call => Parameterless(call),
        _ => throw SqlError.Unsupported(expression),
    };

    private Scalar[] TranslateAll(IEnumerable<ScalarExpression> expressions, Scope scope) =>
        [.. expressions.Select(expression => Translate(expression, scope))];

    private Scalar Variable(string name) => context.Parameters is null
        ? session.Statement.Variables[name] = session.Frame.Variable(name).Read()
        : context.Parameters.GetValueOrDefault(name) ?? throw Frame.Undeclared(name);

    private Scalar Unary(UnaryExpressionType operation, Scalar value) => operation switch
    {
        UnaryExpressionType.Negative => session.Arithmetic.Negate(value),
        UnaryExpressionType.BitwiseNot => Arithmetic.Complement(value),
        _ => value,
    };

    private Scalar Parameterless(ParameterlessCall call) => session.Functions.Call(call.ParameterlessCallType switch
    {
        ParameterlessCallType.CurrentTimestamp => "GETDATE",
        ParameterlessCallType.SystemUser => "SUSER_SNAME",
        ParameterlessCallType.CurrentUser or ParameterlessCallType.SessionUser or ParameterlessCallType.User => "USER_NAME",
        _ => throw SqlError.Unsupported(call),
    }, []);

    private Scalar Convert(ScalarExpression operand, DataTypeReference written, ScalarExpression? style, bool isTry, Scope scope)
    {
        Scalar value = Translate(operand, scope);
        SqlType type = TypeSyntax.Read(written, defaultLength: 30);
        long? styleNumber = style is null
            ? null
            : Translate(style, scope).Integer ?? throw SqlError.Unsupported("A CONVERT style that is not constant");
        return conversions.Convert(
            value, type.IsString && value.Type.IsString ? type with { Collation = value.Type.Collation } : type, (int?)styleNumber,
            isTry);
    }

    private Scalar Coalesce(Scalar[] values) =>
        session.Functions.Coalesce(values, TypeRules.Common(values.Select(value => value.Type)));

    private Scalar NullIf(Scalar value, Scalar other) => comparisons.Compare(value, "=", other) switch
    {
        SqlText.True => Scalar.Constant(value.Type, null),
        SqlText.False or SqlText.Unknown => value,
        var isEqual => new Scalar($"CASE WHEN {isEqual} THEN NULL ELSE {value.Sql} END", value.Type),
    };

    private Scalar SimpleCase(SimpleCaseExpression simple, Scope scope)
    {
        Scalar input = Translate(simple.InputExpression, scope);
        return Case(
            [.. simple.WhenClauses.Select(
                when => (comparisons.Compare(input, "=", Translate(when.WhenExpression, scope)), when.ThenExpression))],
            simple.ElseExpression,
            scope);
    }

    private Scalar Case((string Condition, ScalarExpression Result)[] branches, ScalarExpression? otherwise, Scope scope)
    {
        Restrictions.CheckCase(branches.Select(branch => branch.Result).Append(otherwise));
        Scalar[] results =
        [
            .. TranslateAll(branches.Select(branch => branch.Result), scope),
            otherwise is null ? Scalar.Constant(SqlType.Null, null) : Translate(otherwise, scope),
        ];
        SqlType type = TypeRules.Common(results.Select(result => result.Type));
        if (type.Kind == TypeKind.Null)
        {
            throw SqlError.Compile(
                8133, "At least one of the result expressions in a CASE specification must not be the NULL constant.");
        }

        results = Array.ConvertAll(results, result => conversions.Implicit(result, type));
        int last = Array.FindIndex(branches, branch => branch.Condition == SqlText.True) is >= 0 and int taken
            ? taken
            : branches.Length;
        string whens = string.Concat(branches[..last].Select((branch, index) =>
            branch.Condition is SqlText.False or SqlText.Unknown ? "" : $" WHEN {branch.Condition} THEN {results[index].Sql}"));
        return whens.Length == 0 ? results[last] : new Scalar($"CASE{whens} ELSE {results[last].Sql} END", type);
    }

    private Scalar Subquery(ScalarSubquery subquery, Scope scope)
    {
        Query query = SingleColumn(subquery, scope);
        SqlType type = query.Columns[0].Value.Type;
        return query.IsEmpty && type.Kind != TypeKind.Null ? Scalar.Constant(type, null) : new Scalar($"({query.Sql})", type);
    }

    private Query SingleColumn(ScalarSubquery subquery, Scope scope) =>
        Translate(subquery.QueryExpression, scope) is { Columns.Count: 1 } query
            ? query
            : throw SqlError.Compile(
                116, "Only one expression can be specified in the select list when the subquery is not introduced with EXISTS.");

    private Scalar Function(FunctionCall call, Scope scope)
    {
        string name = call.FunctionName.Value.ToUpperInvariant();
        if (call.CallTarget is not null)
        {
            return ExternalScalar(call, scope);
        }

        if (call.OverClause is not null || IsAggregate(call))
        {
            return call.OverClause is null ? Aggregate(name, call, scope) : Window(name, call, scope);
        }

        SqlError.Refuse(call.TrimOptions);
        return Syntax.TakesDatePart(call)
            ? session.Functions.CallWithDatePart(
                name, Syntax.TextOf(call.Parameters[0]), TranslateAll(call.Parameters.Skip(1), scope))
            : session.Functions.Call(name, TranslateAll(call.Parameters, scope));
    }

    /// <summary>What names mean in the text that is being translated.</summary>
    /// <param name="Parameters">
    /// Those of the inline function or view. Null in the statement itself, which sees its variables.
    /// </param>
    private sealed record Context(
        IReadOnlyDictionary<string, Scalar>? Parameters = null, CommonTable? CommonTables = null, int Depth = 0);
}
