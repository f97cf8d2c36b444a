using ER.Tests.Methods;

namespace ER.Tests.Constraints;

/// <summary>Clusters made-up scores of many rows against a few references, in one batch and then a second.</summary>
public sealed class FollowerOracleTests(MethodsDatabase fixture) : IClassFixture<MethodsDatabase>
{
    private const int References = 12;
    private const int FirstBatch = 70;
    private const string Cluster = "DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = @Job), @Rows bigint; EXEC er_internal.RefreshKnownPairs @JobId;";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_follower_is_with_its_best_partner_that_no_rule_denies_it(int seed)
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 76).Select(id => new Item(id < References ? 0 : 1, id, [Member.Word(random), random.Next(3) == 0 ? $"x{random.Next(3)}" : null]))];
        (int Partner, int Follower, int Score)[] links =
        [
            .. from follower in items[References..]
               from partner in random.GetItems(items[..References], 2).Distinct()
               select (partner.Id, follower.Id, random.Next(500_000, 1_000_000)),
        ];
        (int, int)[] different = [.. links.GroupBy(link => link.Partner).Take(5).Select(rivals => (rivals.First().Follower, rivals.Last().Follower))];

        var job = new ItemJob(fixture, items);
        job.Run($"""
            EXEC er.SetOption @Job, N'Constraint', N'MustAgree', @Property = N'c1';
            EXEC er.Profile @Job;
            {string.Concat(different.Select(pair => $"EXEC er.Decide @Job, N'{pair.Item1}', N'{pair.Item2}', 0;"))}
            UPDATE s SET HasDuplicates = IIF(s.Position = j.Last, 1, 0), IsFollower = IIF(s.Position = j.Last, 1, 0)
            FROM er_internal.JobSource AS s
            JOIN (SELECT JobId, MAX(Position) AS Last FROM er_internal.JobSource GROUP BY JobId) AS j ON j.JobId = s.JobId;
            """);
        Dictionary<int, int> keys = job.TieBreakers().ToDictionary(record => record.Key, record => record.Value.Key);

        foreach (int batch in (int[])[1, 2])
        {
            var known = links.Where(link => batch == 2 || link.Follower < FirstBatch).ToList();
            IEnumerable<string> scores = known.Where(link => batch == 1 || link.Follower >= FirstBatch).Select(link => $"(@JobId, {keys[link.Partner]}, {keys[link.Follower]}, {link.Score}e-6)");
            Dictionary<int, int> clusters = job.Query($"""
                {Cluster}
                UPDATE er_internal.JobRecord SET Batch = 2 WHERE JobId = @JobId AND RecordKey IN ({string.Join(", ", items[FirstBatch..].Select(item => keys[item.Id]))});
                INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score) VALUES {string.Join(", ", scores)};
                EXEC er_internal.ClusterJob @JobId, @Rows OUTPUT, {batch};
                SELECT RecordKey, ClusterKey FROM er_internal.ClusteredRecord WHERE JobId = @JobId;
                """).ToDictionary(row => (int)row[0]!, row => (int)row[1]!);

            IEnumerable<Item> Mates(int id) => items.Where(item => clusters[keys[item.Id]] == clusters[keys[id]]);
            bool IsDenied(Item follower, int partner) => Mates(partner).Any(mate =>
                (mate.Values[1] ?? follower.Values[1]) != (follower.Values[1] ?? mate.Values[1]) || different.Contains(ItemJob.Pair(mate.Id, follower.Id)));

            Assert.Equal(References, items[..References].Select(item => clusters[keys[item.Id]]).Distinct().Count());
            Assert.Contains(known, link => IsDenied(items[link.Follower], link.Partner));
            Assert.All(known.GroupBy(link => items[link.Follower]), choices => Assert.Equal(
                choices.OrderByDescending(link => link.Score).Select(link => link.Partner).Where(partner => !IsDenied(choices.Key, partner)).Take(1),
                Mates(choices.Key.Id).Select(mate => mate.Id).Where(id => id < References)));
        }
    }
}
