using System.Text.RegularExpressions;

namespace ER.Tests.Operations;

/// <summary>The lists of tables in er.DropJob, er.DropSource and er.Purge cannot fall behind the catalogue.</summary>
public sealed partial class UpkeepTests : IDisposable
{
    /// <summary>What a run cannot rebuild, or a reader still needs. Any other table of a job is work.</summary>
    private static readonly string[] KeptByPurge =
    [
        "Job", "JobSource", "JobOption", "Run", "Finding", "Decision", "DecidedRecord", "ReviewPair",
        "PublishedSource", "PublishedAttribute", "EntityMember", "EntityLink", "GoldenValue", "EntityEvent", "FormerEntity",
        "BlockingKeyPart", "BlockingCall", "BlockingLabel", "MatchingKey", "StrategyCall", "Metric", "CurvePoint",
        "JobRule", "TrainingLabel", "Alignment", "BestRecord", "DecidedValue", "StoredKnownPair", "LearntWeight", "LearningRound",
    ];

    private readonly TestDatabase database = TestDatabase.CreateEmbedded();

    public void Dispose() => database.Dispose();

    [Fact]
    public void Dropping_a_job_reaches_every_table_with_a_JobId() =>
        Assert.Empty(TablesWith("JobId").Except(TablesEmptiedBy("er.DropJob")));

    [Fact]
    public void Dropping_a_source_reaches_every_table_with_a_SourceId_that_belongs_to_no_job() =>
        Assert.Empty(TablesWith("SourceId").Except(TablesWith("JobId")).Except(TablesEmptiedBy("er.DropSource")));

    [Fact]
    public void A_purge_reaches_every_work_table_and_nothing_else() =>
        Assert.Equal(
            TablesWith("JobId").Except(KeptByPurge).Order(),
            TablesEmptiedBy("er_internal.DeleteWork").Except(["Finding", "Alignment"]).Order());

    [Fact]
    public void Purging_and_dropping_one_job_leave_another_alone_and_in_the_end_nothing_remains()
    {
        database.CreateCustomers(Warehouse.Customers.Take(250));
        database.Execute(Warehouse.Resolve + "EXEC er.Decide N'customers', N'C0001', N'C0002', 0; EXEC er.Resolve N'customers';");
        List<string> results = database.Results();
        Dictionary<string, long> ids = database.EntityIds();

        database.Execute("EXEC er.Purge N'customers';");
        Assert.Equal(results, database.Results());
        Assert.Empty(Filled(TablesWith("JobId")).Except(KeptByPurge));

        database.Execute("EXEC er.Resolve N'customers'; EXEC er.Resolve N'second', N'dbo.Customer'; EXEC er.DropJob N'second';");
        Assert.Equal(ids, database.EntityIds());

        database.Execute("EXEC er.DropJob N'customers'; EXEC er.DropSource N'dbo.Customer';");
        Assert.Equal(["AppliedScript", "KeyRange"], Filled(database.OwnColumns().Select(column => column.Table).Distinct()).Order());
        Assert.Equal(250, database.Scalar<int>("SELECT COUNT(*) FROM dbo.Customer;"));
    }

    /// <summary>The tables that a procedure, or any that it calls, deletes from.</summary>
    private static IEnumerable<string> TablesEmptiedBy(string procedure)
    {
        string text = Checkout.Product.Modules.Single(module => module.Name == procedure).Text;
        return Delete().Matches(text).Select(match => match.Groups[1].Value)
            .Union(Call().Matches(text).SelectMany(match => TablesEmptiedBy(match.Groups[1].Value)));
    }

    [GeneratedRegex(@"\bDELETE\s+(?:\w+\s+FROM\s+)?er_internal\.(\w+)")]
    private static partial Regex Delete();

    [GeneratedRegex(@"\bEXEC\s+(er(?:_internal)?\.\w+)")]
    private static partial Regex Call();

    private List<string> TablesWith(string column)
    {
        List<string> tables = [.. database.OwnColumns().Where(found => found.Column == column).Select(found => found.Table)];
        Assert.NotEmpty(tables);
        return tables;
    }

    private IEnumerable<string> Filled(IEnumerable<string> tables) =>
        tables.Where(table => database.Scalar<int>($"SELECT COUNT(*) FROM er_internal.{table};") > 0);
}
