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
        BooleanBinaryExpression either =>
            SqlText.Or(Translate(either.FirstExpression, scope), Translate(either.SecondExpression, scope)),
        BooleanComparisonExpression comparison => comparisons.Compare(
            Translate(comparison.FirstExpression, scope), Symbol(comparison), Translate(comparison.SecondExpression, scope)),
        BooleanIsNullExpression test => Negated(test.IsNot, IsNull(Translate(test.Expression, scope))),
        BooleanTernaryExpression between => Negated(
            between.TernaryExpressionType == BooleanTernaryExpressionType.NotBetween, Conjunct.All(Between(between, scope))),
        InPredicate { Subquery: null } list =>
            Negated(list.NotDefined, comparisons.In(Translate(list.Expression, scope), TranslateAll(list.Values, scope))),
        InPredicate among => Negated(among.NotDefined, InSubquery(among, scope)),
        ExistsPredicate exists => Exists(Translate(exists.Subquery.QueryExpression, scope)),
        LikePredicate like => Negated(like.NotDefined, comparisons.Like(
            Translate(like.FirstExpression, scope),
            Translate(like.SecondExpression, scope),
            like.EscapeExpression is null ? null : Translate(like.EscapeExpression, scope))),
        _ => throw SqlError.Unsupported(condition),
    };

    /// <summary>Translates a WHERE clause. An EXISTS that can be a hash join becomes one, and is then part of FROM.</summary>
    public (Relation? From, List<Conjunct> Where) Filter(Relation? from, WhereClause? clause, Scope scope)
    {
        var where = new List<Conjunct>();
        foreach (BooleanExpression condition in Syntax.Conjuncts(clause?.SearchCondition))
        {
            if (((condition as BooleanNotExpression)?.Expression ?? condition) is not ExistsPredicate exists)
            {
                where.AddRange(Conjuncts(condition, scope));
                continue;
            }

            bool isNegated = condition is BooleanNotExpression;
            Query query = Translate(exists.Subquery.QueryExpression, scope);
            if (from is not null && IsUncorrelated(scope.Outer) && query.Parts is { From: { } inner } parts
                && !from.IsReadBy(inner.Sql)
                && Joins.Matching(from, inner, parts.Where, isNegated) is { } joined)
            {
                from = joined;
            }
            else
            {
                where.Add(new Conjunct(Negated(isNegated, Exists(query))));
            }
        }

        return (from, Conjunct.Simplify(where));
    }

    /// <summary>Whether a query can read no outer row. DuckDB cannot decorrelate semi and anti joins that do.</summary>
    private bool IsUncorrelated(Scope? outer) =>
        (outer is null || (outer.Sources.Count == 0 && IsUncorrelated(outer.Outer)))
            && context.Parameters?.Values.All(value => value.IsConstant) != false;

    private IEnumerable<Conjunct> Conjuncts(BooleanExpression? whole, Scope scope) => Syntax.Conjuncts(whole)
        .SelectMany(condition => condition switch
    {
        BooleanComparisonExpression comparison =>
            [comparisons.Conjunct(
                Translate(comparison.FirstExpression, scope), Symbol(comparison), Translate(comparison.SecondExpression, scope))],
        BooleanTernaryExpression { TernaryExpressionType: BooleanTernaryExpressionType.Between } between => Between(between, scope),
        _ => [new Conjunct(Translate(condition, scope))],
    });

    private static string Exists(Query query) => query.IsEmpty ? SqlText.False : $"EXISTS ({query.Sql})";

    private static string Negated(bool isNegated, string condition) => isNegated ? SqlText.Not(condition) : condition;

    private static string IsNull(Scalar value) => value.IsConstant ? SqlText.Truth(value.IsNull) : $"({value.Sql} IS NULL)";

    private Conjunct[] Between(BooleanTernaryExpression between, Scope scope)
    {
        Scalar value = Translate(between.FirstExpression, scope);
        return
        [
            comparisons.Conjunct(value, ">=", Translate(between.SecondExpression, scope)),
            comparisons.Conjunct(value, "<=", Translate(between.ThirdExpression, scope)),
        ];
    }

    private string InSubquery(InPredicate among, Scope scope)
    {
        Query query = SingleColumn(among.Subquery, scope);
        Scalar[] keys = comparisons.Keys(Translate(among.Expression, scope), query.Columns[0].Value);
        return query.IsEmpty ? SqlText.False : $"({keys[0].Sql} IN (SELECT {keys[1].Sql} FROM ({query.Sql})))";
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
