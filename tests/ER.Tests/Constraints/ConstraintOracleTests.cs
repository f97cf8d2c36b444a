using ER.Tests.Methods;

namespace ER.Tests.Constraints;

/// <summary>Checks every pair of a random table against the rules as docs/constraints.md states them.</summary>
public sealed class ConstraintOracleTests(MethodsDatabase fixture) : IClassFixture<MethodsDatabase>
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Full_and_incremental_runs_keep_every_rule_that_no_stronger_one_opposes(int seed)
    {
        var random = new Random(seed);
        List<Member> members = [.. Enumerable.Range(0, 90).Select(id => Member.Draw(id, random))];
        var job = new MemberJob(
            fixture.Database, members, ("tenant", "Partition"), ("tax", "MustAgree"), ("sex", "MustAgree"), ("card", "Identifies"), ("badge", "Identifies"));
        job.Run("EXEC er.SetOption @Job, N'Role', N'Ignore', @Property = N'tax'; EXEC er.SetOption @Job, N'Role', N'Ignore', @Property = N'card';");

        // The records decided to be the same are in no other decision, so none contradicts another.
        (int Left, int Right, bool IsSame)[] same = [(0, 1, true), (2, 3, true), (4, 5, true)];
        (int Left, int Right, bool IsSame)[] decisions =
        [
            .. same,
            .. (from a in members[6..60] from b in members[6..60] where a.Id < b.Id && a.IsIdentifiedWith(b) select (a.Id, b.Id, false)).DistinctBy(pair => pair.Item1).Take(4),
        ];
        Array.ForEach(decisions, d => job.Run($"EXEC er.Decide @Job, N'{d.Left}', N'{d.Right}', {(d.IsSame ? 1 : 0)};"));
        Check(job, members, decisions);

        members = [.. members.Where(m => m.Id < 84).Select(m => m.Id < 76 ? m : Member.Draw(m.Id, random)), .. Enumerable.Range(90, 10).Select(id => Member.Draw(id, random))];
        job.Store(members);
        Check(job, members, decisions);

        Assert.Single(job.Query("SELECT Step FROM er.RunSteps WHERE Job = @Job AND Step = N'BlockChanges';"));
    }

    private static void Check(MemberJob job, List<Member> members, (int Left, int Right, bool IsSame)[] decisions)
    {
        Dictionary<int, int> entity = job.Resolve();
        ILookup<int, Member> records = members.ToLookup(m => entity[m.Id]);
        var pairs = (from a in members from b in members where a.Id < b.Id select (A: a, B: b)).ToList();

        bool Holds(int id, int left, int right) => entity[id] == left || entity[id] == right;
        bool MayNotMerge(int left, int right) =>
            records[left].Any(a => records[right].Any(a.Disagrees)) || decisions.Any(d => !d.IsSame && Holds(d.Left, left, right) && Holds(d.Right, left, right));
        bool AreDecidedSame(Member a, Member b) => decisions.Contains((a.Id, b.Id, true));

        Assert.All(decisions, d => Assert.Equal(d.IsSame, entity[d.Left] == entity[d.Right]));

        // An entity takes a value from its first holder, so only a decision on two holders can give it two.
        var mixed = (
            from entityRecords in records
            from rule in Enumerable.Range(0, 3)
            where entityRecords.Select(m => m.Bound.ElementAt(rule)).OfType<string>().Distinct().Count() > 1
            select entityRecords.Where(m => m.Bound.ElementAt(rule) is not null).ToList()).ToList();
        Assert.All(mixed, holders => Assert.True(holders is [var a, var b] && AreDecidedSame(a, b)));

        var parted = pairs.Where(p => p.A.IsIdentifiedWith(p.B) && entity[p.A.Id] != entity[p.B.Id]).ToList();
        Assert.NotEmpty(parted);
        Assert.All(parted, p => Assert.True(MayNotMerge(entity[p.A.Id], entity[p.B.Id]), $"{p} are apart for no reason"));

        // Every entity hangs together by its published links, and each link has a ground.
        var links = job.Query("SELECT LeftId, RightId FROM er.Links WHERE Job = @Job;").Select(ItemJob.Pair).ToHashSet();
        var compared = job.Query("SELECT LeftId, RightId FROM er.CandidatePairs WHERE Job = @Job;").Select(ItemJob.Pair).ToHashSet();
        var matched = job.Query("SELECT LeftId, RightId FROM er.CandidatePairs WHERE Job = @Job AND Score >= 0.5;").Select(ItemJob.Pair).ToHashSet();
        Assert.All(pairs.Where(p => compared.Contains((p.A.Id, p.B.Id))), p => Assert.Equal(p.A.Tenant, p.B.Tenant));
        Assert.All(
            pairs.Where(p => links.Contains((p.A.Id, p.B.Id))),
            p => Assert.True(matched.Contains((p.A.Id, p.B.Id)) || p.A.IsIdentifiedWith(p.B) || AreDecidedSame(p.A, p.B)));
        Assert.All(records, entityRecords => Assert.Equal(entityRecords.Count(), Reach(entityRecords.First().Id, links).Count));

        // Other matches are kept: two linked records stay alone only if a rule parts them.
        Assert.Contains(pairs, p => links.Contains((p.A.Id, p.B.Id)) && !p.A.IsIdentifiedWith(p.B) && !AreDecidedSame(p.A, p.B));
        Assert.All(
            matched.Where(p => records[entity[p.Item1]].Count() + records[entity[p.Item2]].Count() == 2),
            p => Assert.True(MayNotMerge(entity[p.Item1], entity[p.Item2])));

        // Each entity with two values is warned of, and the warnings of an identifier connect all the entities that it lies in.
        string[][] warnings = [.. job.Query("SELECT Finding FROM er.Findings WHERE Job = @Job AND FindingId = N'ConstraintCollision' AND Severity = N'Warning';").Select(row => ((string)row[0]!).Split(' '))];
        HashSet<(int, int)> warned = [.. warnings.Where(words => words.Contains("two")).Select(words => (entity[MemberJob.Number(words[1])], entity[MemberJob.Number(words[3])]))];
        Assert.Equal(mixed.Count, warnings.Count(words => words.Contains("one")));
        Assert.All(parted, p => Assert.Contains(entity[p.B.Id], Reach(entity[p.A.Id], warned)));
        Assert.All(warned, p => Assert.True(MayNotMerge(p.Item1, p.Item2)));
    }

    private static HashSet<int> Reach(int start, HashSet<(int, int)> edges)
    {
        HashSet<int> reached = [start];
        while (edges.Where(edge => reached.Contains(edge.Item1) != reached.Contains(edge.Item2)).ToList() is { Count: > 0 } crossing)
        {
            reached.UnionWith(crossing.SelectMany(edge => new[] { edge.Item1, edge.Item2 }));
        }

        return reached;
    }
}
