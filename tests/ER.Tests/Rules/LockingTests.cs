using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>
/// Under read committed snapshot a session waits only where it writes or asks for locks. So the promises of docs/operations.md hold
/// as long as these procedures, and all that they use, write no table but those given here.
/// </summary>
public sealed class LockingTests
{
    [Theory]
    [InlineData("er.FindMatches")]
    [InlineData("er.FindTableMatches")]
    [InlineData("er.Decide", "er_internal.DecidedRecord", "er_internal.DecidedValue", "er_internal.Decision")]
    public void A_call_that_people_wait_for_locks_no_table_that_loads_and_runs_fill(string procedure, params string[] tables) =>
        Assert.Equal(tables, LockedBy(procedure));

    // A foreign key is checked with locks even under row versioning.
    [Fact]
    public void No_view_asks_for_locks_and_no_table_has_a_foreign_key() => Report.AssertNone(
        from script in Checkout.Product.Modules.Where(module => module.Kind != ScriptKind.Procedure).Concat(Checkout.Product.Tables)
        where script.Text.Contains("LOCK", StringComparison.Ordinal) || script.Text.Contains("REFERENCES", StringComparison.Ordinal)
        let tree = Syntax.Parse(script.Text)
        where tree.All<TableHint>().Count + tree.All<ForeignKeyConstraintDefinition>().Count > 0
        select script.Name);

    private static List<string> LockedBy(string procedure)
    {
        Dictionary<string, Script> modules = Checkout.Product.Modules.ToDictionary(module => module.Name);
        List<string> reached = [procedure];
        var locked = new SortedSet<string>(StringComparer.Ordinal);
        for (int next = 0; next < reached.Count; next++)
        {
            TSqlScript tree = Syntax.Parse(modules[reached[next]].Text);
            reached.AddRange([.. SqlText.MentionedObjects(modules[reached[next]].Text).Where(modules.ContainsKey).Except(reached)]);
            locked.UnionWith(tree.All<DataModificationSpecification>().SelectMany(Targets)
                .Concat(tree.All<NamedTableReference>().Where(table => table.TableHints.Count > 0))
                .Select(table => table.SchemaObject.Dotted())
                .Where(name => name.StartsWith("er", StringComparison.Ordinal)));
        }

        return [.. locked];
    }

    private static IEnumerable<NamedTableReference> Targets(DataModificationSpecification write) => write.Target is NamedTableReference target
        ? write.All<NamedTableReference>().Where(table => table.Alias?.Value == target.SchemaObject.Dotted()).DefaultIfEmpty(target)
        : [];
}
