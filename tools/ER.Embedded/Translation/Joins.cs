namespace ER.Embedded;

/// <summary>
/// Writes joins so that DuckDB hashes them. Left alone, it runs an outer, semi or anti join as nested loops unless every
/// condition compares one side with the other, and it buffers the whole outer side of a correlated subquery.
/// Joins of a few rows are the exception: see <see cref="SmallJoins"/>.
/// </summary>
internal static class Joins
{
    public static Relation Cross(Relation left, Relation right) => Write(left, "CROSS", right, null) with { Size = left.Size.Times(right.Size) };

    public static Relation Inner(Relation left, Relation right, IReadOnlyList<Conjunct> on) =>
        (Small(left, "INNER", right, on) ?? Small(right, "INNER", left, on) ?? Write(left, "INNER", right, Conjunct.All(on))) with
        {
            Sources = [.. left.Sources, .. right.Sources],
            Size = SizeOf(left, right, on),
        };

    public static Relation Lateral(Relation left, Relation right, bool isOuter, string filter = SqlText.True) =>
        Write(
            left, isOuter ? "LEFT" : "INNER", right with { Sql = $"LATERAL (FROM {right.Sql}{SqlText.Where(filter)})" },
            SqlText.True) with
        {
            Size = left.Size.Matched(right.Size),
        };

    public static Relation Left(Relation left, Relation right, IReadOnlyList<Conjunct> on)
    {
        if (right is { IsEmpty: true, Table: not null, Sources: [{ RowId: null }] })
        {
            return left.Extend(Nulls(right), right.Sources);
        }

        Relation joined = Small(left, "LEFT", right, on) ?? (
            !on.Any(conjunct => IsKey(conjunct, left, right)) ? Write(left, "LEFT", right, Conjunct.All(on))
            : Hashable(left, right, on) is { } condition ? Write(left, "LEFT", right, condition)
            : Lateral(left, right, isOuter: true, Conjunct.All(on)));
        return joined with { Size = SizeOf(left, right, on) };
    }

    public static Relation Full(Relation left, Relation right, IReadOnlyList<Conjunct> on) =>
        Write(left, "FULL", right, Hashable(left, right, on, keepsRight: true) ?? Conjunct.All(on));

    /// <summary>
    /// The rows of <paramref name="left"/> that have a match, or that have none. Null if that would be a slow join.
    /// </summary>
    public static Relation? Matching(Relation left, Relation right, IReadOnlyList<Conjunct> on, bool isNegated) =>
        (SmallJoins.Looped(left, right, on) ?? Hashable(left, right, on)) is { } condition
            ? Write(left, isNegated ? "ANTI" : "SEMI", isNegated ? right : SmallJoins.Filtered(left, right, on), condition) with { Sources = left.Sources, Size = left.Size }
            : null;

    public static bool IsKey(Conjunct conjunct, Relation left, Relation right) =>
        conjunct.Equated is not null && Spans(conjunct, left, right);

    private static Relation? Small(Relation left, string kind, Relation right, IReadOnlyList<Conjunct> on) =>
        SmallJoins.Looped(left, right, on) is { } looped ? Write(left, kind, right, looped)
        : SmallJoins.Seek(left, right, on, isInner: kind == "INNER") is (var keys, var sought) ? Write(keys, kind, right, sought)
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

    private static string Nulls(Relation relation) => SqlText.List(relation.Sources.SelectMany(source => source.Columns)
        .Select(column => $"{Scalar.Constant(column.Value.Type, null).Sql} AS {column.Value.Sql}"));

    private static Size SizeOf(Relation left, Relation right, IReadOnlyList<Conjunct> on) =>
        FindsOneRow(right, on) ? left.Size
        : on.Any(conjunct => IsKey(conjunct, left, right)) ? left.Size.Matched(right.Size)
        : left.Size.Times(right.Size);

    /// <summary>Whether the conditions give a value to each column of one of a table's unique keys.</summary>
    private static bool FindsOneRow(Relation scan, IReadOnlyList<Conjunct> on) =>
        scan.Table is { } table && table.Indexes.Any(index => index is { IsUnique: true, Filter: null } && index.Keys.All(
            key => on.Any(conjunct => conjunct.Equated?.Any(side => side.Sql == scan.Sources[0].Columns[key].Value.Sql) == true)));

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

    /// <summary>Whether it compares a value of one side with a value of the other.</summary>
    private static bool Spans(Conjunct conjunct, Relation left, Relation right) =>
        conjunct.Operands?.Select(operand => (left.IsReadBy(operand.Sql), right.IsReadBy(operand.Sql))).ToArray()
            is [(true, false), (false, true)] or [(false, true), (true, false)];
}
