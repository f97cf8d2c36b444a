namespace ER.Embedded;

/// <summary>Compares values through keys that DuckDB can hash and sort as they are.</summary>
internal sealed class Comparisons(BuiltinCalls calls, Conversions conversions)
{
    /// <summary>
    /// What a value is compared by: for a string, itself without trailing spaces, and in lower case if case is ignored.
    /// </summary>
    public Scalar Key(Scalar value)
    {
        SqlError.RefuseIf(value.Type.Kind == TypeKind.DateTimeOffset, "Comparing or sorting datetimeoffset values");
        if (!value.Type.IsString)
        {
            return value;
        }

        Scalar trimmed = value is { IsSimple: true, IsConstant: false }
            ? new Scalar($"CASE WHEN suffix({value.Sql}, ' ') THEN rtrim({value.Sql}, ' ') ELSE {value.Sql} END", value.Type)
            : calls.Call(TextFunctions.TrimEnd, value).As(value.Type);
        return FoldCase(trimmed, value.Type.Collation);
    }

    public static Scalar FoldCase(Scalar text, Collation collation) => collation.Resolved().IgnoresCase ? Lower(text) : text;

    public static Scalar Lower(Scalar text) =>
        text.IsConstant
            ? Scalar.Constant(text.Type, ((string?)text.Value)?.ToLowerInvariant())
            : new Scalar($"lower({text.Sql})", text.Type);

    /// <summary>The keys of values that are compared with each other.</summary>
    public Scalar[] Keys(params Scalar[] values)
    {
        SqlType common = TypeRules.Common(values.Select(value => value.Type));
        if (common.IsString || common.IsBinary)
        {
            common = common.Varying(SqlType.Max);
        }

        // Narrowing a constant, rather than widening the column, keeps a filter usable for skipping row groups.
        if (values is [{ IsConstant: false, Type.Kind: TypeKind.Bit }, { Integer: 0 or 1 }])
        {
            common = SqlType.Bit;
        }

        return Array.ConvertAll(
            values, value => Key(value.Type.IsInteger && common.IsInteger ? value : conversions.Implicit(value, common)));
    }

    public string Compare(Scalar left, string comparison, Scalar right) => Conjunct(left, comparison, right).Sql;

    public Conjunct Conjunct(Scalar left, string comparison, Scalar right)
    {
        if (left.IsNull || right.IsNull)
        {
            _ = TypeRules.Common(left.Type, right.Type).Collation.Resolved();
            return new Conjunct(SqlText.Unknown);
        }

        if (left.IsVariant && right.IsVariant && Family(left.Type) != Family(right.Type))
        {
            return Decide(Family(left.Type) - Family(right.Type), comparison);
        }

        Scalar[] keys = Keys(left, right);
        return (keys[0], keys[1]) switch
        {
            ({ Integer: { } first }, { Integer: { } second }) => Decide(first.CompareTo(second), comparison),
            ({ Value: double first }, { Value: double second }) => Decide(first.CompareTo(second), comparison),
            ({ Value: string first }, { Value: string second }) => Decide(string.CompareOrdinal(first, second), comparison),
            var (first, second) =>
                new Conjunct($"({first.Sql} {comparison} {second.Sql})", keys, comparison == "=" ? [left, right] : null),
        };
    }

    public string In(Scalar value, Scalar[] list)
    {
        if (value.IsConstant && Array.TrueForAll(list, item => item.IsConstant))
        {
            return list.Select(item => Compare(value, "=", item)).Aggregate(SqlText.Or);
        }

        Scalar[] keys = Keys([value, .. list]);
        return $"({keys[0].Sql} IN ({SqlText.List(keys.Skip(1))}))";
    }

    public string Like(Scalar value, Scalar pattern, Scalar? escape)
    {
        (value, pattern) = (conversions.AsText(value), conversions.AsText(pattern));
        SqlType common = TypeRules.Common(value.Type, pattern.Type);
        SqlError.RefuseIf(!common.IsUnicode && pattern.Value is string padded
            && padded.EndsWith(' '), "A varchar LIKE pattern that ends in a space");
        value = FoldCase(common.IsUnicode ? value : calls.Call(TextFunctions.TrimEnd, value), common.Collation);
        pattern = FoldCase(pattern, common.Collation);

        // DuckDB's _ would take a surrogate pair for one character.
        if (!value.IsConstant && escape is null && pattern.Value is string text && !text.AsSpan().ContainsAny('[', '_'))
        {
            return $"({value.Sql} LIKE {SqlText.Quote(text)})";
        }

        Scalar matches = calls.Call(
            TextFunctions.Like, value, pattern, escape is null ? Scalar.Of("") : FoldCase(escape, common.Collation));
        return matches.Value is bool known ? SqlText.Truth(known) : matches.Sql;
    }

    /// <summary>An aggregate that gives one of the strings that are grouped by <paramref name="key"/>.</summary>
    public static string Representative(Scalar value, Scalar key) => value.Type.Collation.IgnoresCase
        ? $"min({value.Sql})"
        : $"coalesce(min(CASE WHEN suffix({value.Sql}, ' ') THEN {value.Sql} END), {key.Sql})";

    private static int Family(SqlType type) => type switch
    {
        { IsTemporal: true } => 5,
        { IsApproximate: true } => 4,
        { IsNumber: true } => 3,
        { IsString: true } => 2,
        { IsBinary: true } => 1,
        _ => 0,
    };

    private static Conjunct Decide(int order, string comparison) => new(SqlText.Truth(comparison switch
    {
        "=" => order == 0,
        "<>" => order != 0,
        "<" => order < 0,
        "<=" => order <= 0,
        ">" => order > 0,
        _ => order >= 0,
    }));
}
