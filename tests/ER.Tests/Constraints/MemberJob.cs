using System.Globalization;
using ER.Data;

namespace ER.Tests.Constraints;

/// <summary>A job over a table of <see cref="Member"/>s.</summary>
internal sealed class MemberJob
{
    private readonly IDatabase database;
    private readonly string name = $"job{Guid.NewGuid():N}";

    public MemberJob(IDatabase database, IEnumerable<Member> members, params (string Property, string Constraint)[] constraints)
    {
        this.database = database;
        Run($"""
            CREATE TABLE dbo.{name}
            (
                id int NOT NULL PRIMARY KEY, name nvarchar(50), street nvarchar(50),
                tenant nvarchar(9), tax nvarchar(9), sex nvarchar(9), card nvarchar(9), badge nvarchar(9)
            );
            """);
        Store(members);
        Run($"EXEC er.CreateJob @Job; EXEC er.LoadTable N'dbo.{name}', N'dbo.{name}'; EXEC er.AddSource @Job, N'dbo.{name}';");
        foreach ((string property, string constraint) in constraints)
        {
            Run($"EXEC er.SetOption @Job, N'Constraint', N'{constraint}', @Property = N'{property}';");
        }
    }

    public static int Number(object? value) => Convert.ToInt32(value, CultureInfo.InvariantCulture);

    public void Run(string batch) => database.Execute(batch, ("@Job", name));

    public IReadOnlyList<object?[]> Query(string batch) => database.Query(batch, ("@Job", name)).Rows;

    public void Store(IEnumerable<Member> members)
    {
        Run($"DELETE dbo.{name};");
        database.BulkInsert($"dbo.{name}", members.Select(m => new object?[] { m.Id, m.Name, m.Street, m.Tenant, m.Tax, m.Sex, m.Card, m.Badge }), CancellationToken.None);
    }

    /// <returns>The entity of each id.</returns>
    public Dictionary<int, int> Resolve()
    {
        Run($"EXEC er.Resolve @Job, N'dbo.{name}';");
        return Query("SELECT RecordId, EntityId FROM er.Entities WHERE Job = @Job;").ToDictionary(row => Number(row[0]), row => Number(row[1]));
    }

    public SortedSet<(int, int)> Block(string settings)
    {
        Run($"EXEC er.Block @Job, {settings};");
        return [.. Query("SELECT LeftId, RightId FROM er.CandidatePairs WHERE Job = @Job;").Select(Methods.ItemJob.Pair)];
    }
}
