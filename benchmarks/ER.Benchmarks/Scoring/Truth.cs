using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Scoring;

internal readonly record struct RecordName(string Source, string Id);

/// <summary>The true pairs of a set, and which pairs can be judged by them.</summary>
internal sealed class Truth
{
    private readonly HashSet<(RecordName, RecordName)> pairs = [];
    private readonly HashSet<RecordName>? covered;
    private ILookup<RecordName, RecordName>? partners;

    public Truth(DataSet set)
    {
        IsLinking = set.Files.Length > 1;
        foreach ((int first, int second) in DataSet.SourcePairs(set.Files.Length))
        {
            foreach (string[] ids in Csv.ReadColumns(set.InFolder(DataSet.TruthFile(first, second)), "left_id", "right_id"))
            {
                pairs.Add((new(DataSet.SourceNames[first], ids[0]), new(DataSet.SourceNames[second], ids[1])));
            }
        }

        covered = set.HasPartialTruth ? [.. pairs.SelectMany(pair => new[] { pair.Item1, pair.Item2 })] : null;
    }

    /// <summary>With several sources, only pairs across them count.</summary>
    public bool IsLinking { get; }

    public IReadOnlyCollection<(RecordName First, RecordName Second)> Pairs => pairs;

    public bool Contains(RecordName first, RecordName second) => pairs.Contains((first, second)) || pairs.Contains((second, first));

    /// <summary>The truth of linked sources has no pairs within one. There, two records are the same if they have a partner in common.</summary>
    public bool AreSame(RecordName first, RecordName second)
    {
        if (!IsLinking || first.Source != second.Source)
        {
            return Contains(first, second);
        }

        partners ??= pairs.Concat(pairs.Select(pair => (pair.Item2, pair.Item1))).ToLookup(pair => pair.Item1, pair => pair.Item2);
        return partners[first].Intersect(partners[second]).Any();
    }

    /// <summary>Whether every true pair of this record is known.</summary>
    public bool Covers(RecordName record) => covered is null || covered.Contains(record);

    public bool Judges(RecordName first, RecordName second) =>
        (!IsLinking || first.Source != second.Source) && (Covers(first) || Covers(second));
}
