namespace ER.Embedded;

/// <summary>One of the conditions that AND joins.</summary>
/// <param name="Operands">The two keys, if it is a comparison.</param>
/// <param name="Equated">The two values before they became keys, if it is an equality.</param>
internal sealed record Conjunct(string Sql, Scalar[]? Operands = null, Scalar[]? Equated = null)
{
    public static string All(IEnumerable<Conjunct> conjuncts) => SqlText.All(conjuncts.Select(conjunct => conjunct.Sql));

    /// <summary>Strings that are equal, and equal in DATALENGTH, are identical: one plain comparison does for both tests.</summary>
    public static List<Conjunct> Simplify(IEnumerable<Conjunct> conjuncts)
    {
        List<Conjunct> result = [.. conjuncts];
        foreach (Conjunct strings in result.ToArray())
        {
            if (strings.Equated is [var left, var right]
                && result.Find(other => other.EquatesLengthsOf(left, right)) is { } lengths)
            {
                result[result.IndexOf(strings)] = new Conjunct($"({left.Sql} = {right.Sql})", strings.Equated, strings.Equated);
                result.Remove(lengths);
            }
        }

        return result;
    }

    private bool EquatesLengthsOf(Scalar left, Scalar right) => Equated is [var first, var second]
        && ((first.Measures(left) && second.Measures(right)) || (first.Measures(right) && second.Measures(left)));
}
