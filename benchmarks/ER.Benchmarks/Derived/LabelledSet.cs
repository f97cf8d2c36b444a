using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Derived;

/// <summary>Tables whose rows know their entity, so that the truth follows any change to them.</summary>
internal sealed record LabelledSet(params Table[] Sources)
{
    private const int IdsPerSource = 1_000_000;

    /// <summary>An entity is a connected component of the set's true pairs.</summary>
    public static LabelledSet Read(DataSet set)
    {
        var parents = new Dictionary<RecordName, RecordName>();
        RecordName Root(RecordName record) =>
            parents.TryGetValue(record, out RecordName parent) ? parents[record] = Root(parent) : record;
        foreach ((RecordName first, RecordName second) in new Truth(set).Pairs.Where(pair => Root(pair.First) != Root(pair.Second)))
        {
            parents[Root(second)] = Root(first);
        }

        var entities = new Dictionary<RecordName, int>();
        int Entity(RecordName root) => entities.TryAdd(root, entities.Count) ? entities.Count - 1 : entities[root];
        return new([.. set.Files.Select((file, source) => new Table(
            Csv.Read(file).First()[1..],
            [.. Csv.Read(file).Skip(1).Select(row => new Row(Entity(Root(new(DataSet.SourceNames[source], row[0]))), row[1..]))]))]);
    }

    public LabelledSet Each(Func<Table, Table> change) => new([.. Sources.Select(change)]);

    /// <summary>Writes the rows in random order under new ids, so that neither says anything of the truth.</summary>
    public DataSet Write(string name, string folder)
    {
        var set = new DataSet(name, Directory.CreateDirectory(folder).FullName);
        var random = new Random(Recipes.Seed);
        var idsByEntity = new List<ILookup<int, int>>();
        foreach ((int source, Table table) in Sources.Index())
        {
            (int Id, Row Row)[] rows =
                [.. table.Rows.Shuffled(random).Select((row, index) => (((source + 1) * IdsPerSource) + index + 1, row))];
            IEnumerable<string[]> lines = rows.Select(string[] (entry) => [$"{entry.Id}", .. entry.Row.Values]);
            Csv.Write(set.InFolder($"{DataSet.SourceNames[source]}.csv"), lines.Prepend(["id", .. table.Columns]));
            idsByEntity.Add(rows.ToLookup(entry => entry.Row.Entity, entry => entry.Id));
        }

        foreach ((int first, int second) in DataSet.SourcePairs(Sources.Length))
        {
            IEnumerable<string[]> pairs =
                from entity in idsByEntity[first]
                from left in entity
                from right in idsByEntity[second][entity.Key]
                where left < right
                select new[] { $"{left}", $"{right}" };
            Csv.Write(set.InFolder(DataSet.TruthFile(first, second)), pairs.Prepend(["left_id", "right_id"]));
        }

        return set;
    }
}
