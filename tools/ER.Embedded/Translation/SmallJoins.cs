namespace ER.Embedded;

/// <summary>Joins in which a side has few rows. Their time is that of setting them up, and of the rows that they read in vain.</summary>
internal static class SmallJoins
{
    private const int FewRows = 256;
    private const int FewPairs = 65_536;
    private const int FewPairsOfStrings = 4_096;
    private const int FewKeys = 4_096;
    private const int LargeTable = 16_384;

    /// <summary>
    /// The condition as nested loops, which start ten times faster than a hash join. Null unless there are few pairs. One side is
    /// certainly small, so a wrong guess of the other cannot take quadratic time.
    /// </summary>
    public static string? Looped(Relation left, Relation right, IReadOnlyList<Conjunct> on)
    {
        bool hasStrings = on.Any(conjunct => conjunct.Operands?[0].Type.IsString != false && ReadsBoth(conjunct, left, right));
        bool AreFew(Size certain, Size other) => certain.Most <= FewRows && certain.Most * other.Likely <= (hasStrings ? FewPairsOfStrings : FewPairs);

        return (AreFew(left.Size, right.Size) || AreFew(right.Size, left.Size)) && !on.Any(HasSubquery) ? Unhashed(left, right, on) : null;
    }

    /// <summary>
    /// A join of a few keys to a large table, as the side with the keys and the condition. Null for any other join.
    /// DuckDB tests such keys within the scan, before it reads the other columns, only if their side has a filter, they are the join's
    /// one comparison, and it has not chosen to index an array by them. A list among the columns rules that out.
    /// </summary>
    public static (Relation Keys, string On)? Seek(Relation left, Relation right, IReadOnlyList<Conjunct> on, bool isInner)
    {
        if (left.Size.Likely > FewKeys || right.Table is null || !IsLarge(right) || on.Any(HasSubquery)
            || on.Where(conjunct => Joins.IsKey(conjunct, left, right)).ToArray() is not [{ Operands: { } sides } equality])
        {
            return null;
        }

        (Scalar key, Scalar column) = left.IsReadBy(sides[0].Sql) ? (sides[0], sides[1]) : (sides[1], sides[0]);
        Conjunct[] rest = [.. on.Where(conjunct => conjunct != equality)];
        if (!column.IsSimple || !column.Type.IsInteger || (!isInner && Array.Exists(rest, conjunct => left.IsReadBy(conjunct.Sql))))
        {
            return null;
        }

        string others = Unhashed(left, right, rest);

        // Only an inner join makes such an array, and keys of 64 bits are mostly too far apart for one.
        if (!isInner || column.Type.Kind == TypeKind.BigInt)
        {
            return (left.Where([new Conjunct($"(({key.Sql} IS NULL) <> ({key.Sql} IS NOT NULL))")]), SqlText.And(equality.Sql, others));
        }

        string list = $"{right.Sources[0].Columns[0].Value.Sql}key";
        return (
            left.Where([new Conjunct($"({key.Sql} IS NOT NULL)")]).Extend($"[{key.Sql}] AS {list}"),
            SqlText.And($"({column.Sql} = {list}[1])", others));
    }

    /// <summary>The keys of a semi join, with the filter that makes it a seek if they are few and the other side is large.</summary>
    public static Relation Filtered(Relation left, Relation keys, IReadOnlyList<Conjunct> on) => keys.Size.Likely <= FewKeys && IsLarge(left)
        ? keys.Where(on.Where(conjunct => Joins.IsKey(conjunct, left, keys)).SelectMany(equality => equality.Operands!)
            .Where(side => keys.IsReadBy(side.Sql)).Select(key => new Conjunct($"({key.Sql} IS NOT NULL)")))
        : keys;

    private static bool IsLarge(Relation relation) => relation.Size.Most is > LargeTable and < double.PositiveInfinity;

    private static string Unhashed(Relation left, Relation right, IEnumerable<Conjunct> on) =>
        SqlText.All(on.Select(conjunct => ReadsBoth(conjunct, left, right) ? $"({conjunct.Sql} IS TRUE)" : conjunct.Sql));

    private static bool ReadsBoth(Conjunct conjunct, Relation left, Relation right) => left.IsReadBy(conjunct.Sql) && right.IsReadBy(conjunct.Sql);

    private static bool HasSubquery(Conjunct conjunct) => conjunct.Sql.Contains("(SELECT ", StringComparison.Ordinal);
}
