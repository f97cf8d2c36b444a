namespace ER.Embedded;

/// <summary>
/// Writes joins so that DuckDB hashes them. Left alone, it runs an outer, semi or anti join as nested loops unless every
/// condition compares one side with the other, and it buffers the whole outer side of a correlated subquery.
/// </summary>
internal static class Joins
{
    public static Relation Cross(Relation left, Relation right) => Write(left, "CROSS", right, null);

    public static Relation Inner(Relation left, Relation right, IEnumerable<Conjunct> on) =>
        Write(left, "INNER", right, Conjunct.All(on));

    public static Relation Lateral(Relation left, Relation right, bool isOuter, string filter = SqlText.True) =>
        Write(
            left, isOuter ? "LEFT" : "INNER", right with { Sql = $"LATERAL (FROM {right.Sql}{SqlText.Where(filter)})" },
            SqlText.True);

    public static Relation Left(Relation left, Relation right, IReadOnlyList<Conjunct> on) =>
        !on.Any(conjunct => IsKey(conjunct, left, right)) ? Write(left, "LEFT", right, Conjunct.All(on))
        : Hashable(left, right, on) is { } condition ? Write(left, "LEFT", right, condition)
        : Lateral(left, right, isOuter: true, Conjunct.All(on));

    public static Relation Full(Relation left, Relation right, IReadOnlyList<Conjunct> on) =>
        Write(left, "FULL", right, Hashable(left, right, on, keepsRight: true) ?? Conjunct.All(on));

    /// <summary>
    /// The rows of <paramref name="left"/> that have a match, or that have none. Null if that would not be a hash join.
    /// </summary>
    public static Relation? Matching(Relation left, Relation right, IReadOnlyList<Conjunct> on, bool isNegated) =>
        Hashable(left, right, on) is { } condition
            ? Write(left, isNegated ? "ANTI" : "SEMI", right, condition) with { Sources = left.Sources }
            : null;

    private static Relation Write(Relation left, string kind, Relation right, string? on) =>
        new($"({left.Sql} {kind} JOIN {right.Sql}{(on is null ? "" : $" ON {on}")})", [.. left.Sources, .. right.Sources])
        {
            IsEmpty = kind switch
            {
                "FULL" => left.IsEmpty && right.IsEmpty,
                "LEFT" or "ANTI" => left.IsEmpty,
                _ => left.IsEmpty || right.IsEmpty,
            },
        };

    // A condition on a side whose unmatched rows are kept moves into that side's key, which it makes NULL.
    private static string? Hashable(Relation left, Relation right, IReadOnlyList<Conjunct> on, bool keepsRight = false)
    {
        if (on.FirstOrDefault(conjunct => IsKey(conjunct, left, right)) is not { Operands: { } keys } equality)
        {
            return null;
        }

        ILookup<(bool Left, bool Right), Conjunct> others = on.Where(conjunct => conjunct != equality)
            .ToLookup(conjunct => (left.IsReadBy(conjunct.Sql), right.IsReadBy(conjunct.Sql)));
        if (!others[(true, true)].All(conjunct => Spans(conjunct, left, right)))
        {
            return null;
        }

        (Scalar leftKey, Scalar rightKey) = left.IsReadBy(keys[0].Sql) ? (keys[0], keys[1]) : (keys[1], keys[0]);
        IEnumerable<Conjunct> ofRight = others[(false, true)];
        return SqlText.All(
        [
            $"({When([.. others[(true, false)], .. others[(false, false)]], leftKey)} = "
            + $"{When(keepsRight ? ofRight : [], rightKey)})",
            Conjunct.All(others[(true, true)]),
            Conjunct.All(keepsRight ? [] : ofRight),
        ]);
    }

    private static string When(IEnumerable<Conjunct> conditions, Scalar key) =>
        Conjunct.All(conditions) is not SqlText.True and var condition ? $"CASE WHEN {condition} THEN {key.Sql} END" : key.Sql;

    private static bool IsKey(Conjunct conjunct, Relation left, Relation right) =>
        conjunct.Equated is not null && Spans(conjunct, left, right);

    /// <summary>Whether it compares a value of one side with a value of the other.</summary>
    private static bool Spans(Conjunct conjunct, Relation left, Relation right) =>
        conjunct.Operands?.Select(operand => (left.IsReadBy(operand.Sql), right.IsReadBy(operand.Sql))).ToArray()
            is [(true, false), (false, true)] or [(false, true), (true, false)];
}
