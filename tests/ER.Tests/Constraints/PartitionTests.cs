using ER.Tests.Methods;

namespace ER.Tests.Constraints;

public sealed class PartitionTests(MethodsDatabase fixture) : IClassFixture<MethodsDatabase>
{
    [Fact]
    public void Every_method_pairs_within_the_partition_and_caps_its_blocks_there()
    {
        // Twelve tenants have the same five people twice each, so a block across tenants would be over the cap.
        var job = new MemberJob(fixture.Database, Tenants(12, 5, 5), ("tenant", "Partition"));
        job.Run("EXEC er.SetOption @Job, N'Role', N'Ignore', @Property = N'tenant'; EXEC er.AddBlockingKey @Job, N'name', N'name';");

        foreach (string method in (string[])["RareTokens", "Standard", "SortedNeighborhood", "Canopy", "MinHash", "Bigram", "Learned"])
        {
            SortedSet<(int Left, int Right)> pairs = job.Block($"N'{method}', @MaxBlockSize = 10, @Window = 4");

            Assert.True(pairs.All(pair => pair.Left / 10 == pair.Right / 10), method);
            Assert.True(pairs.Count(pair => pair.Left / 2 == pair.Right / 2) == 60, method);
        }
    }

    [Theory]
    [InlineData(2, 1600, 56)]
    [InlineData(500, 4, 2)]
    public void The_same_people_are_resolved_within_each_tenant(int tenants, int people, int repeated)
    {
        List<Member> members = Tenants(tenants, people, repeated);

        Dictionary<int, int> entity = new MemberJob(fixture.Database, members, ("tenant", "Partition")).Resolve();

        Assert.Equal(tenants * people, entity.Values.Distinct().Count());
        Assert.All(members.GroupBy(m => (m.Tenant, m.Name, m.Street.Split(' ')[0])), person => Assert.Single(person.Select(m => entity[m.Id]).Distinct()));
    }

    /// <summary>The same people in each tenant. The first few come twice running, with a slip in the street.</summary>
    private static List<Member> Tenants(int tenants, int people, int repeated)
    {
        var random = new Random(7);
        var rows = new List<(string Name, string Street)>();
        for (int person = 0; person < people; person++)
        {
            (string name, string street) = ($"{Member.Word(random)} {Member.Word(random)}", $"{random.Next(1, 900)} {Member.Word(random)}");
            rows.Add((name, $"{street} Road"));
            if (person < repeated)
            {
                rows.Add((name, $"{street}e Road"));
            }
        }

        return [.. Enumerable.Range(0, tenants * rows.Count).Select(id => new Member(id, rows[id % rows.Count].Name, rows[id % rows.Count].Street, $"{id / rows.Count}", null, null, null, null))];
    }
}
