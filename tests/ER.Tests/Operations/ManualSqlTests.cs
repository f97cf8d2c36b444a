using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Operations;

/// <summary>Runs the SQL of the manual's pages, in the order in which they give it.</summary>
public sealed class ManualSqlTests
{
    [Fact]
    public void The_sql_of_the_pages_runs_and_the_report_adds_up_an_entitys_sales()
    {
        using var database = TestDatabase.Create();
        database.CreateCustomers(Warehouse.Customers.Take(250));
        database.Execute("""
            CREATE TABLE dbo.Sale (CustomerId nvarchar(20) NOT NULL, Amount int NOT NULL);
            INSERT dbo.Sale VALUES (N'C0001', 100), (N'C0210', 20), (N'C0002', 3);
            """);
        var results = new List<ResultSet>();

        foreach (string batch in ((string[])["operations.md", "results.md", "review.md"]).SelectMany(Blocks).SelectMany(Runnable))
        {
            database.Run(batch, [], reader => results.Add(ResultSet.Read(reader)), TestContext.Current.CancellationToken);
        }

        ResultSet report = Assert.Single(results, result => result.Columns.Contains("Revenue"));
        Assert.Equal(["Silva 120", "O'Connor 3"], report.Rows.Select(row => $"{row[^2]} {row[^1]}"));
        Assert.NotEmpty(database.Lines("SELECT DecisionId FROM er.Decisions;"));
    }

    [Fact]
    public void The_tutorial_runs_and_its_new_row_joins_an_entity_while_no_id_changes()
    {
        using var database = TestDatabase.Create();
        database.CreateCustomers(Warehouse.Customers);
        string[] blocks = [.. Blocks("tutorial.md")];

        database.Execute(blocks[0]);
        Dictionary<string, long> before = database.EntityIds();
        Array.ForEach(blocks[1..], block => database.Execute(block));

        Assert.Equal(new(before) { ["C9000"] = before["C0001"] }, database.EntityIds());
    }

    private static IEnumerable<string> Blocks(string page) => ManualPage.Read("docs", page).SqlBlocks;

    /// <summary>Statements that administer a server are only parsed. Of an Agent job, the commands of its steps are run.</summary>
    private static IEnumerable<string> Runnable(string block)
    {
        TSqlScript script = Syntax.Parse(block);
        return script.All<ExecuteParameter>().Where(parameter => parameter.Variable?.Name == "@command").ToList() is [_, ..] steps
            ? steps.Select(step => ((StringLiteral)step.ParameterValue).Value)
            : script.All<AlterRoleStatement>().Count + script.All<AlterDatabaseSetStatement>().Count > 0 ? [] : [block];
    }
}
