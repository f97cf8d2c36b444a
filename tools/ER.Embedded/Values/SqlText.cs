namespace ER.Embedded;

/// <summary>Writes DuckDB's literals and logic. Users' values reach its SQL only through here, and their names never do.</summary>
internal static class SqlText
{
    public const string True = "TRUE";
    public const string False = "FALSE";
    public const string Unknown = "NULL::BOOLEAN";

    public static string Quote(string text) => text.Contains('\0', StringComparison.Ordinal)
        ? $"decode({Literal(System.Text.Encoding.UTF8.GetBytes(text), SqlType.VarBinaryMax)})"
        : $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>A literal that casts to the storage of <paramref name="type"/> without loss.</summary>
    public static string Literal(object? value, SqlType type) => value switch
    {
        null => "NULL",
        string text => Quote(text),
        bool bit => Truth(bit),
        byte[] bytes => $"from_hex('{Convert.ToHexString(bytes)}')",
        Guid guid => Quote(guid.ToString().ToUpperInvariant()),
        DateTime moment => Quote(moment.ToString("yyyy-MM-dd HH:mm:ss.ffffff", CultureInfo.InvariantCulture)),
        DateTimeOffset moment => Quote(DateFunctions.FormatOffset(moment, type.Scale)),
        TimeSpan time => Quote(time.ToString(@"hh\:mm\:ss\.ffffff", CultureInfo.InvariantCulture)),
        double or float or decimal => Quote(Convert.ToString(value, CultureInfo.InvariantCulture)!),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) is ['-', ..] negative
            ? $"({negative})"
            : Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    /// <summary>A constant with the storage of <paramref name="type"/>. DuckDB takes longer over a cast than over most operators.</summary>
    public static string Typed(object? value, SqlType type) => (value, type.Kind) switch
    {
        (int and not int.MinValue, TypeKind.Int) or (bool, TypeKind.Bit) => Literal(value, type),
        (string, _) when type.IsString => Literal(value, type),
        (double number, TypeKind.Float) when double.IsFinite(number) && double.IsPositive(number) =>
            number.ToString(CultureInfo.InvariantCulture) is var digits && digits.Contains('E') ? digits : digits + "e0",
        _ => $"{Literal(value, type)}::{type.Storage}",
    };

    /// <summary>A key of GROUP BY or ORDER BY, where a bare number would be a position.</summary>
    public static string Key(Scalar value) => value.IsConstant ? Scalar.Cast(value.Sql, value.Type).Sql : value.Sql;

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string List(IEnumerable<Scalar> values) => List(values.Select(value => value.Sql));

    public static string Truth(bool value) => value ? True : False;

    public static string Not(string condition) =>
        condition switch { True => False, False => True, Unknown => Unknown, _ => $"(NOT {condition})" };

    public static string And(string left, string right) =>
        left == False || right == False ? False : left == True ? right : right == True ? left : $"({left} AND {right})";

    public static string Or(string left, string right) =>
        left == True || right == True ? True : left == False ? right : right == False ? left : $"({left} OR {right})";

    public static string All(IEnumerable<string> conditions) => conditions.Aggregate(True, And);

    public static string Where(string condition) => condition == True ? "" : $" WHERE {condition}";
}
