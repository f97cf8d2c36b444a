namespace ER.Embedded;

/// <summary>Search conditions. One whose truth is already known becomes a constant of <see cref="SqlText"/>.</summary>
internal sealed partial class Translator
{
    public string Translate(BooleanExpression? condition, Scope scope) => condition switch
    {
        null => SqlText.True,
        BooleanParenthesisExpression inner => Translate(inner.Expression, scope),
        BooleanNotExpression not => SqlText.Not(Translate(not.Expression, scope)),
        BooleanBinaryExpression { BinaryExpressionType: BooleanBinaryExpressionType.And } both =>
            SqlText.And(Translate(both.FirstExpression, scope), Translate(both.SecondExpression, scope)),
        BooleanBinaryExpression either => SqlText.Or(Translate(either.FirstExpression, scope), Translate(either.SecondExpression, scope)),
        BooleanComparisonExpression comparison => comparisons.Compare(
            Translate(comparison.FirstExpression, scope), Symbol(comparison), Translate(comparison.SecondExpression, scope)),
        BooleanIsNullExpression test => Negated(test.IsNot, IsNull(Translate(test.Expression, scope))),
        BooleanTernaryExpression between => Negated(between.TernaryExpressionType == BooleanTernaryExpressionType.NotBetween, Between(between, scope)),
        InPredicate { Subquery: null } list =>
            Negated(list.NotDefined, comparisons.In(Translate(list.Expression, scope), TranslateAll(list.Values, scope))),
        InPredicate among => Negated(among.NotDefined, InSubquery(among, scope)),
        ExistsPredicate exists => $"EXISTS ({Nested(exists.Subquery.QueryExpression, scope).Sql})",
        LikePredicate like => Negated(like.NotDefined, comparisons.Like(
            Translate(like.FirstExpression, scope),
            Translate(like.SecondExpression, scope),
            like.EscapeExpression is null ? null : Translate(like.EscapeExpression, scope))),
        _ => throw SqlError.Unsupported(condition),
    };

    private static string Negated(bool isNegated, string condition) => isNegated ? SqlText.Not(condition) : condition;

    private static string IsNull(Scalar value) => value.IsConstant ? SqlText.Truth(value.IsNull) : $"({value.Sql} IS NULL)";

    private string Between(BooleanTernaryExpression between, Scope scope)
    {
        Scalar value = Translate(between.FirstExpression, scope);
        return SqlText.And(
            comparisons.Compare(value, ">=", Translate(between.SecondExpression, scope)),
            comparisons.Compare(value, "<=", Translate(between.ThirdExpression, scope)));
    }

    private string InSubquery(InPredicate among, Scope scope)
    {
        Query query = SingleColumn(among.Subquery, scope);
        Scalar[] keys = comparisons.Keys(Translate(among.Expression, scope), query.Columns[0].Value);
        return $"({keys[0].Sql} IN (SELECT {keys[1].Sql} FROM ({query.Sql})))";
    }

    private static string Symbol(BooleanComparisonExpression comparison) => comparison.ComparisonType switch
    {
        BooleanComparisonType.Equals => "=",
        BooleanComparisonType.NotEqualToBrackets or BooleanComparisonType.NotEqualToExclamation => "<>",
        BooleanComparisonType.LessThan => "<",
        BooleanComparisonType.LessThanOrEqualTo => "<=",
        BooleanComparisonType.GreaterThan => ">",
        BooleanComparisonType.GreaterThanOrEqualTo => ">=",
        _ => throw SqlError.Unsupported(comparison),
    };
}
