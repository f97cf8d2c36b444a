namespace ER.Tests.Methods;

/// <summary>Each strategy against its definition, applied to every pair.</summary>
public sealed class StrategyOracleTests(MethodsDatabase database) : IClassFixture<MethodsDatabase>
{
    private static readonly double[] Reliabilities = [0.9, 0.6, 1, 1];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Consistency_finds_the_pairs_that_agree_on_any_key_or_on_all(int sources)
    {
        List<Item> items = Item.Draw(new Random(sources), sources, 70, 2, 3, 4, 5);
        ItemJob job = WithKeys(items);

        job.Apply("N'Consistency'");

        Assert.Equal(Confidences(items), job.Scores());
        Assert.Equal(
            Item.PairsWhere(items, (left, right) => Verdicts(left, right).All(agrees => agrees == true)),
            job.Apply("N'Consistency', @RequireAll = 1"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Strategies_chained_in_any_order_keep_what_their_definitions_do(int sources)
    {
        var random = new Random(sources);
        List<Item> items = Item.Draw(random, sources, 60, 4, 6, 9, 20);
        ItemJob job = WithKeys(items);
        var scores = Confidences(items);
        job.Block("N'MatchingKeys'");
        var ties = job.TieBreakers();
        var strategies = new Dictionary<string, Func<List<(int, int)>, IEnumerable<(int, int)>>>
        {
            ["MaxConfidence"] = MaxConfidence,
            ["Threshold"] = pairs => MaxConfidence([.. pairs.Where(pair => scores[pair] >= 0.5)]),
            ["OneToOne"] = pairs => pairs.Where(pair => !pairs.Any(other => AreRivals(pair, other))),
            ["BestOneToOne"] = Greedy,
            ["Belief"] = pairs => pairs.Where(pair => Verdicts(items[pair.Item1], items[pair.Item2]).Sum(Vote) > 0),
        };

        foreach (string first in strategies.Keys)
        {
            List<(int, int)> kept = [.. scores.Keys];
            job.Apply("N'Consistency', @Reset = 1");
            foreach (string strategy in (string[])[first, strategies.Keys.ElementAt(random.Next(strategies.Count))])
            {
                kept = [.. strategies[strategy](kept)];
                Assert.Equal([.. kept], job.Apply($"N'{strategy}'"));
            }
        }

        static int Vote(bool? agrees) => agrees switch { true => 1, false => -1, null => 0 };

        IEnumerable<(int, int)> MaxConfidence(List<(int, int)> pairs) =>
            pairs.Where(pair => !pairs.Any(other => AreRivals(pair, other) && scores[other] > scores[pair]));

        IEnumerable<(int, int)> Greedy(List<(int, int)> pairs) => pairs
            .OrderByDescending(pair => scores[pair])
            .ThenBy(pair => Math.Min(ties[pair.Item1].Fingerprint, ties[pair.Item2].Fingerprint))
            .ThenBy(pair => Math.Max(ties[pair.Item1].Fingerprint, ties[pair.Item2].Fingerprint))
            .ThenBy(pair => ItemJob.Pair(ties[pair.Item1].Key, ties[pair.Item2].Key))
            .Aggregate(new List<(int, int)>(), (taken, pair) => taken.Any(other => AreRivals(pair, other)) ? taken : [.. taken, pair]);

        bool AreRivals((int, int) pair, (int, int) other) =>
            pair != other && Ends(pair).Intersect(Ends(other)).Any();

        (int Id, int OtherSource)[] Ends((int Left, int Right) pair) =>
            [(pair.Left, items[pair.Right].Source), (pair.Right, items[pair.Left].Source)];
    }

    [Fact]
    public void Belief_stores_the_masses_of_each_rule()
    {
        List<Item> items = Item.Draw(new Random(5), 2, 40, 2, 3, 2, 3);
        ItemJob job = WithKeys(items);
        var candidates = job.Block("N'MatchingKeys'");

        Assert.All((string[])["Kim", "Dempster", "Yager"], rule => CheckBelief(job, items, candidates, rule));
    }

    private static void CheckBelief(ItemJob job, List<Item> items, SortedSet<(int, int)> candidates, string rule)
    {
        var kept = job.Apply($"N'Belief', @BeliefRule = N'{rule}', @Reset = 1");

        var beliefs = job.Query("SELECT LeftId, RightId, Link, Unlink, Uncertain, Plausibility FROM er.Beliefs WHERE Job = @Job;");
        Assert.Equal(candidates, [.. beliefs.Select(ItemJob.Pair)]);
        foreach (object?[] row in beliefs)
        {
            (int left, int right) = ItemJob.Pair(row);
            (double link, double unlink) = Masses(rule, Verdicts(items[left], items[right]));
            Assert.Equal(link, (double)row[2]!, 1e-9);
            Assert.Equal(unlink, (double)row[3]!, 1e-9);
            Assert.Equal(1 - link - unlink, (double)row[4]!, 1e-9);
            Assert.Equal(1 - unlink, (double)row[5]!, 1e-9);
            Assert.Equal(link > unlink, kept.Contains((left, right)));
        }

        var conflicts = job.Query("SELECT 1 FROM er.Findings WHERE Job = @Job AND FindingId = N'TotalConflict';");
        Assert.Equal(rule == "Kim" ? 0 : 1, conflicts.Count);
    }

    /// <summary>Intersects the focal sets key by key. As bits, 1 is link, 2 unlink, 3 either and 0 the empty set.</summary>
    private static (double Link, double Unlink) Masses(string rule, bool?[] verdicts)
    {
        if (rule == "Kim")
        {
            return (verdicts.Count(agrees => agrees == true) / 4.0, verdicts.Count(agrees => agrees == false) / 4.0);
        }

        double[] mass = [0, 0, 0, 1];
        foreach ((bool? agrees, double reliability) in verdicts.Zip(Reliabilities).Where(key => key.First is not null))
        {
            var combined = new double[4];
            for (int set = 0; set < 4; set++)
            {
                combined[set & (agrees == true ? 1 : 2)] += mass[set] * reliability;
                combined[set] += mass[set] * (1 - reliability);
            }

            mass = combined;
        }

        double total = rule == "Yager" ? 1 : mass[1] + mass[2] + mass[3];
        return total == 0 ? (0, 0) : (mass[1] / total, mass[2] / total);
    }

    private static bool?[] Verdicts(Item left, Item right) =>
        [.. left.Values.Zip(right.Values, (first, second) => first is null || second is null ? (bool?)null : first == second)];

    private static Dictionary<(int, int), double> Confidences(List<Item> items) => Item.AllPairs(items)
        .Select(pair => (Pair: (pair.Left.Id, pair.Right.Id), Score: Verdicts(pair.Left, pair.Right).Count(agrees => agrees == true) / 4.0))
        .Where(scored => scored.Score > 0)
        .ToDictionary();

    private ItemJob WithKeys(List<Item> items)
    {
        var job = new ItemJob(database, items);
        job.Run("""
            EXEC er.AddMatchingKey @Job, N'c0';
            EXEC er.AddMatchingKey @Job, N'c1', @Reliability = 0.6;
            EXEC er.AddMatchingKey @Job, N'c2', @Reliability = 1;
            EXEC er.AddMatchingKey @Job, N'c3', @Reliability = 1;
            """);
        return job;
    }
}
