using ER.Clr.Hashing;

namespace ER.Tests.Methods;

/// <summary>Each blocking method against its definition, applied to every pair.</summary>
public sealed class BlockingOracleTests(MethodsDatabase database) : IClassFixture<MethodsDatabase>
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Standard_pairs_the_records_that_share_a_block_within_the_cap(int sources)
    {
        List<Item> items = Item.Draw(new Random(sources), sources, 120, 15, 30, 4);
        var job = new ItemJob(database, items);
        job.Run("""
            EXEC er.AddBlockingKey @Job, N'whole', N'c0';
            EXEC er.AddBlockingKey @Job, N'parts', N'c1', N'Prefix', 1;
            EXEC er.AddBlockingKey @Job, N'parts', N'c2';
            """);
        Func<Item, string?>[] keys =
        [
            item => item.Values[0],
            item => item.Values is [_, { } first, { } second] ? first[..1] + second : null,
        ];

        var expected = Item.PairsWhere(items, (left, right) =>
            keys.Any(key => key(left) is { } value && value == key(right) && items.Count(item => key(item) == value) <= 7));

        Assert.Equal(expected, job.Block("N'Standard', @MaxBlockSize = 7"));
        Assert.NotEmpty(job.Query("SELECT 1 FROM er.Findings WHERE Job = @Job AND FindingId = N'BlocksSkipped';"));
        Assert.Equal(
            Item.PairsWhere(items, (left, right) => left.Values[0] is { } value && value == right.Values[0]).Count,
            job.Estimate("N'Standard', @Key = N'whole'"));
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 7)]
    public void Sorted_neighborhood_pairs_the_records_within_a_window_in_any_pass(int sources, int window)
    {
        List<Item> items = Item.Draw(new Random(window), sources, 90, 40, 500);
        var job = new ItemJob(database, items);
        job.Run("EXEC er.AddBlockingKey @Job, N'k0', N'c0'; EXEC er.AddBlockingKey @Job, N'k1', N'c1';");

        var actual = job.Block($"N'SortedNeighborhood', @Window = {window}");

        var ties = job.TieBreakers();
        Assert.Equal([.. Pass(0), .. Pass(1)], actual);
        Assert.Equal(Pass(0).Count + Pass(1).Count, job.Estimate($"N'SortedNeighborhood', @Window = {window}"));

        SortedSet<(int, int)> Pass(int column)
        {
            List<Item> sorted = [.. items
                .Where(item => item.Values[column] is not null)
                .OrderBy(item => item.Values[column], StringComparer.Ordinal)
                .ThenBy(item => ties[item.Id])];
            return Item.PairsWhere(sorted, (left, right) => Math.Abs(sorted.IndexOf(left) - sorted.IndexOf(right)) < window);
        }
    }

    [Fact]
    public void A_window_of_w_over_n_records_gives_the_textbook_number_of_pairs()
    {
        const int n = 25;
        var job = new ItemJob(database, [.. Enumerable.Range(0, n).Select(id => new Item(0, id, Item.Word(id % 9)))]);
        job.Run("EXEC er.AddBlockingKey @Job, N'k', N'c0';");

        foreach (int w in (int[])[2, 6, n])
        {
            Assert.Equal(((w - 1) * n) - (w * (w - 1) / 2), job.Block($"N'SortedNeighborhood', @Window = {w}").Count);
        }

        Assert.Equal(n * (n - 1) / 2, job.Block($"N'SortedNeighborhood', @Window = {int.MaxValue}").Count);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 5)]
    public void Canopies_are_those_of_taking_the_seeds_one_by_one(int sources, int seed)
    {
        List<Item> items = Item.DrawTexts(new Random(seed), sources, 101);
        var job = new ItemJob(database, items);

        var actual = job.Block($"N'Canopy', @Tight = 0.5, @Loose = 0.75, @Seed = {seed}");

        var ties = job.TieBreakers();
        List<Item> waiting = [.. items
            .OrderBy(item => items.Count(other => other.Source == item.Source))
            .ThenBy(item => StableHash.Mix(seed, ties[item.Id].Fingerprint))
            .ThenBy(item => ties[item.Id].Key)];
        var expected = new SortedSet<(int, int)>();
        while (waiting is [var centre, ..])
        {
            HashSet<Item> canopy = [.. items.Where(item => 1 - Jaccard(item.Words, centre.Words) <= 0.75)];
            expected.UnionWith(Item.PairsWhere(items, (left, right) => canopy.Contains(left) && canopy.Contains(right)));
            waiting.RemoveAll(item => 1 - Jaccard(item.Words, centre.Words) <= 0.5);
        }

        Assert.Equal(expected, actual);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 6)]
    public void Bigram_finds_every_pair_whose_keys_are_similar_enough(int sources, int tenths)
    {
        List<Item> items = Item.DrawTexts(new Random(tenths), sources, 120);

        var expected = Item.PairsWhere(items, (left, right) => Jaccard(Bigrams(left), Bigrams(right)) >= tenths / 10.0);

        Assert.Equal(expected, new ItemJob(database, items).Block($"N'Bigram', @Jaccard = 0.{tenths}"));

        static HashSet<string> Bigrams(Item item) => [.. item.Values[0]!.Zip(item.Values[0]!.Skip(1), (first, second) => $"{first}{second}")];
    }

    [Fact]
    public void Bigram_learns_the_columns_that_together_tell_records_apart()
    {
        // c0 is unique but rare, c1 has two values, and only c2 and c3 together identify a record.
        List<Item> items = [.. Enumerable.Range(0, 144).Select(id =>
            new Item(0, id, id < 5 ? Item.Word(900 + id) : null, Item.Word(500 + (id % 2)), Item.Word(id % 12), Item.Word(100 + (id / 12))))];
        var job = new ItemJob(database, items);

        job.Block("N'Bigram', @Jaccard = 0.9");

        Assert.Equal(["c2", "c3"], KeyNames(job));
    }

    [Theory]
    [InlineData(2, "@Bands = 8, @Rows = 2", 8, 2)]
    [InlineData(5, "@Bands = 4, @Rows = 3", 4, 3)]
    [InlineData(5, "@Jaccard = 0.5", 47, 4)]
    public void MinHash_pairs_collide_as_often_as_theory_says(int sharedOfTen, string settings, int bands, int rows)
    {
        const int pairs = 500;
        List<Item> items = [.. Enumerable.Range(0, 2 * pairs).Select(id => new Item(id % 2, id, string.Join(' ', Enumerable
            .Range(0, 10)
            .Where(place => place < sharedOfTen || place % 2 == id % 2)
            .Select(place => Item.Word((id / 2 * 10) + place)))))];
        var job = new ItemJob(database, items);
        job.Run("EXEC er.AddBlockingKey @Job, N'words', N'c0', N'Tokens';");

        var found = job.Block($"N'MinHash', {settings}");

        double chance = 1 - Math.Pow(1 - Math.Pow(sharedOfTen / 10.0, rows), bands);
        double spread = 3.5 * Math.Sqrt(pairs * chance * (1 - chance));
        Assert.InRange(found.Count, (pairs * chance) - spread, (pairs * chance) + spread);
        Assert.All(found, pair => Assert.Equal(pair.Item1 / 2, pair.Item2 / 2));
        Assert.Equal(bands, job.Query("SELECT 1 FROM er.BlockingKeyValues WHERE Job = @Job AND RecordId = N'0';").Count);
    }

    [Fact]
    public void Learned_picks_the_terms_of_a_greedy_cover_of_the_labels()
    {
        var random = new Random(7);
        int[] variety = [3, 8, 12, 300];
        List<Item> originals = Item.Draw(random, 1, 80, variety);
        List<Item> items = [.. originals, .. originals.Select(item => new Item(
            1, 100 + item.Id, [.. item.Values.Select(value => random.Next(4) == 0 ? Item.Word(400 + random.Next(900)) : value)]))];
        SortedSet<(int, int)> uncovered = [.. originals.Select(item => (item.Id, 100 + item.Id))];
        var job = new ItemJob(database, items);
        job.Run(string.Concat(variety.Select((_, column) => $"EXEC er.AddBlockingKey @Job, N'k{column}', N'c{column}';")));

        var actual = job.Block($"N'Learned', @TruthTable = N'{job.CreateTruth(uncovered)}', @Recall = 0.9");

        // In the order that ties go: single keys first, then later keys first.
        var terms = Enumerable.Range(0, 16).Select(term => (First: term / 4, Second: term % 4)).Where(term => term.First <= term.Second)
            .Reverse().OrderBy(term => term.First != term.Second)
            .Select(term => Item.PairsWhere(items, (left, right) => Agree(left, right, term.First) && Agree(left, right, term.Second)))
            .ToList();
        var expected = new SortedSet<(int, int)>();
        while (uncovered.Count > 8)
        {
            var best = terms.MaxBy(pairs => (double)pairs.Count(uncovered.Contains) / (pairs.Count + items.Count))!;
            expected.UnionWith(best);
            uncovered.ExceptWith(best);
        }

        Assert.Equal(expected, actual);
        Assert.Contains(KeyNames(job), key => key.Contains(" + ", StringComparison.Ordinal));

        static bool Agree(Item left, Item right, int column) => left.Values[column] is { } value && value == right.Values[column];
    }

    [Fact]
    public void Learned_without_labels_finds_noisy_copies_and_little_else()
    {
        var random = new Random(11);
        List<Item> originals = [.. Enumerable.Range(0, 150).Select(id =>
            new Item(0, id, [.. Enumerable.Range(0, 4).Select(column => Item.Word((column * 1000) + random.Next(400)))]))];
        List<Item> copies = [.. originals.Select(item => new Item(
            1, 1000 + item.Id, [.. item.Values.Select((value, column) => column == item.Id % 4 ? Item.Word(9000 + item.Id) : value)]))];

        var found = new ItemJob(database, [.. originals, .. copies]).Block("N'Learned'");

        Assert.Equal(150, found.Count(pair => pair.Item2 - pair.Item1 == 1000));
        Assert.InRange(found.Count, 150, 400);
    }

    [Fact]
    public void Combined_methods_give_the_union_of_their_pairs()
    {
        var job = new ItemJob(database, Item.Draw(new Random(3), 2, 80, 300, 600));
        var rare = job.Block("N'RareTokens'");
        var sorted = job.Block("N'SortedNeighborhood', @Window = 3");
        SortedSet<(int, int)> union = [.. rare, .. sorted];

        Assert.True(union.Count > Math.Max(rare.Count, sorted.Count));
        Assert.Equal(rare.Count, job.Estimate("N'RareTokens'"));
        Assert.Equal(sorted, job.Kept());
        Assert.Equal(union, job.Block("N'RareTokens', @Append = 1"));
        Assert.Equal(union, job.Block("N'sortedneighborhood, RareTokens', @Window = 3"));
    }

    private static double Jaccard(HashSet<string> first, HashSet<string> second) =>
        (double)first.Intersect(second).Count() / first.Union(second).Count();

    private static IEnumerable<string> KeyNames(ItemJob job) =>
        job.Query("SELECT DISTINCT KeyName FROM er.BlockingKeyValues WHERE Job = @Job ORDER BY KeyName;").Select(row => (string)row[0]!);
}
