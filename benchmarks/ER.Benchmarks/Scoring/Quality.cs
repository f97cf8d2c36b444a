namespace ER.Benchmarks.Scoring;

/// <summary>
/// Pairwise quality, in which two records are predicted equal when they share an entity. It uses none of ER's code.
/// </summary>
internal sealed record Quality(long Predicted, long Correct, long True)
{
    public long FalsePairs => Predicted - Correct;

    public double? Precision => Predicted == 0 ? null : (double)Correct / Predicted;

    public double? Recall => True == 0 ? null : (double)Correct / True;

    public double? F1 => True == 0 ? null : 2.0 * Correct / (Predicted + True);

    public static Quality OfEntities(string entitiesCsv, Truth truth) => Of(
        Csv.ReadColumns(entitiesCsv, "source", "id", "entity_id").ToDictionary(row => new RecordName(string.Intern(row[0]), row[1]), row => row[2]),
        truth);

    public static Quality Of(Dictionary<RecordName, string> entities, Truth truth)
    {
        long predicted = CountPairs(entities, truth) - CountPairs(entities.Where(entry => !truth.Covers(entry.Key)), truth);
        long correct = truth.Pairs.Count(pair =>
            entities.TryGetValue(pair.First, out string? entity) && entity == entities.GetValueOrDefault(pair.Second));
        return new Quality(predicted, correct, truth.Pairs.Count);
    }

    private static long CountPairs(IEnumerable<KeyValuePair<RecordName, string>> entities, Truth truth)
    {
        long all = entities.CountBy(entry => entry.Value).Sum(group => Pairs(group.Value));
        long withinSources = entities.CountBy(entry => (entry.Value, entry.Key.Source)).Sum(group => Pairs(group.Value));
        return truth.IsLinking ? all - withinSources : all;
    }

    private static long Pairs(long records) => records * (records - 1) / 2;
}
