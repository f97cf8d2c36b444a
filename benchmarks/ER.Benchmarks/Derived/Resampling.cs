namespace ER.Benchmarks.Derived;

/// <summary>Changes to which records a set has.</summary>
internal static class Resampling
{
    /// <summary>Keeps one record of each entity, and this share of the others.</summary>
    public static LabelledSet KeepDuplicates(this LabelledSet set, double share, Random random) => set.Each(table => table with
    {
        Rows = [.. Entities(table, random).SelectMany(rows => rows.Where((_, index) => index == 0 || random.Chance(share)))],
    });

    /// <summary>Keeps this share of the entities that two sources have in common. Each of the rest is left in one source.</summary>
    public static LabelledSet KeepPartners(this LabelledSet set, double share, Random random)
    {
        Dictionary<int, int> removedFrom = set.Sources[0].Rows.Select(row => row.Entity)
            .Intersect(set.Sources[1].Rows.Select(row => row.Entity))
            .Where(_ => !random.Chance(share))
            .ToDictionary(entity => entity, _ => random.Next(2));
        return new([.. set.Sources.Select((table, source) => table with
        {
            Rows = [.. table.Rows.Where(row => removedFrom.GetValueOrDefault(row.Entity, -1) != source)],
        })]);
    }

    /// <summary>Deals the records of one table to three sources, none of which gets two of an entity.</summary>
    public static LabelledSet DealToThreeSources(this LabelledSet set, Random random)
    {
        Table table = set.Sources.Single();
        int[] sources = [0, 1, 2];
        ILookup<int, Row> dealt = Entities(table, random)
            .SelectMany(rows => rows.Zip(sources.Shuffled(random)))
            .ToLookup(pair => pair.Second, pair => pair.First);
        return new([.. sources.Select(source => table with { Rows = [.. dealt[source]] })]);
    }

    /// <summary>
    /// Gives the nth entity of the first source largest / n damaged copies of one of its records, and at least one.
    /// </summary>
    public static LabelledSet GrowEntities(this LabelledSet set, int entities, int largest, Random random)
    {
        Table table = set.Sources[0];
        IEnumerable<Row> copies = Entities(table, random).Take(entities)
            .SelectMany((rows, rank) => Enumerable.Repeat(rows.First(), Math.Max(largest / (rank + 1), 1)));
        return new(table with { Rows = [.. copies.Select(row => row with { Values = random.Damage(row.Values) })] });
    }

    private static IEnumerable<IGrouping<int, Row>> Entities(Table table, Random random) =>
        table.Rows.Shuffled(random).GroupBy(row => row.Entity);
}
