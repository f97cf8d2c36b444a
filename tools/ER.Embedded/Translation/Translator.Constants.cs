namespace ER.Embedded;

/// <summary>Subqueries that look a value up in a view of literals. Planning such a view costs far more than searching it.</summary>
internal sealed partial class Translator
{
    /// <summary>The value of (SELECT column FROM view WHERE column = constant). Null for any other subquery.</summary>
    private Scalar? LookedUp(ScalarSubquery subquery)
    {
        if (session.IsChecking
            || subquery.QueryExpression is not QuerySpecification
            {
                SelectElements: [SelectScalarExpression { Expression: ColumnReferenceExpression { ColumnType: ColumnType.Regular } result }],
                FromClause.TableReferences: [NamedTableReference { TableHints: [], TableSampleClause: null, TemporalClause: null } named],
                WhereClause.SearchCondition: BooleanComparisonExpression
                {
                    FirstExpression: ColumnReferenceExpression { ColumnType: ColumnType.Regular } key,
                    SecondExpression: Literal or VariableReference,
                } condition,
                TopRowFilter: null, GroupByClause: null, HavingClause: null, OrderByClause: null, ForClause: null,
            }
            || IsCommonTable(named.SchemaObject)
            || session.Catalog.Find(named.SchemaObject) is not Module { Kind: ModuleKind.View } view
            || !Translate(condition.SecondExpression, Scope.Empty).IsConstant
            || session.ConstantViews.Read(view, () => View(view)) is not { } content)
        {
            return null;
        }

        Scope nulls = RowOf(new object?[content.Fields.Length]);
        if (!nulls.Owns(result.MultiPartIdentifier) || !nulls.Owns(key.MultiPartIdentifier))
        {
            return null;
        }

        (Scope Row, string Truth)[] rows = [.. content.Rows.Select(RowOf).Select(row => (row, Translate(condition, row)))];
        return rows.Where(row => row.Truth is not (SqlText.False or SqlText.Unknown)).ToArray() switch
        {
            [] => Translate(result, nulls),
            [(var only, SqlText.True)] => Translate(result, only),
            _ => null,
        };

        Scope RowOf(object?[] values) => new(null,
        [
            new Source(
                named.Alias?.Value ?? view.Name,
                [.. content.Fields.Zip(values, (field, value) => new NamedValue(field.Name, Scalar.Constant(field.Type, value)))]),
        ]);
    }
}
