using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>
/// Under CASE or OR, SQL Server runs a subquery as nested loops. If that reads a CTE, or a temp table with no index, each row scans it.
/// The embedded engine hashes such a subquery, so no run would show it.
/// </summary>
internal static class SubqueryRule
{
    public static IEnumerable<Violation> NoHeapIsSearchedForEachRow(TSqlScript script, IReadOnlyList<TSqlScript> product) =>
        from subquery in script.All<TSqlFragment>().Where(HasRows).SelectMany(Guards).SelectMany(Searches).Distinct()
        from table in subquery.All<NamedTableReference>()
        let name = table.SchemaObject.BaseIdentifier.Value
        where name.StartsWith('#')
            ? !product.Any(other => Indexes(other, name))
            : table.SchemaObject.Count == 1 && script.All<CommonTableExpression>().Exists(common => common.ExpressionName.Value == name)
        select new Violation(subquery, $"{name} has no index, and is searched under CASE or OR. Join it instead.");

    private static bool HasRows(TSqlFragment query) => query is QuerySpecification { FromClause: not null } or UpdateDeleteSpecificationBase;

    private static IEnumerable<TSqlFragment> Guards(TSqlFragment query) => query.All<TSqlFragment>().Where(part =>
        part is CaseExpression or IIfCall || (part is BooleanBinaryExpression { BinaryExpressionType: BooleanBinaryExpressionType.Or } either
            && !(either.FirstExpression is BooleanComparisonExpression { FirstExpression: VariableReference } && IsRecompiled(either))));

    // A plan that is made for the values at hand has lost the OR.
    private static bool IsRecompiled(TSqlFragment part) => part.ScriptTokenStream.Skip(part.LastTokenIndex)
        .TakeWhile(token => token.TokenType != TSqlTokenType.Semicolon).Any(token => token.Text == "RECOMPILE");

    private static IEnumerable<ScalarSubquery> Searches(TSqlFragment guard) =>
        guard.All<InPredicate>().Select(among => among.Subquery).OfType<ScalarSubquery>().Concat(guard.All<ScalarSubquery>().Where(IsCorrelated));

    private static bool IsCorrelated(ScalarSubquery subquery)
    {
        string[] own = [.. subquery.All<TableReferenceWithAlias>().Select(table => table.Alias?.Value ?? table.Text())];
        return subquery.All<ColumnReferenceExpression>()
            .Any(column => column.MultiPartIdentifier?.Identifiers is [var alias, _] && !own.Contains(alias.Value));
    }

    private static bool Indexes(TSqlScript script, string table) => script.ScriptTokenStream.Any(token => token.Text == table)
        && (script.All<CreateIndexStatement>().Exists(index => index.OnName.BaseIdentifier.Value == table)
            || script.All<CreateTableStatement>().Exists(create =>
                create.SchemaObjectName.BaseIdentifier.Value == table && create.All<UniqueConstraintDefinition>().Count > 0));
}
