namespace ER.Embedded;

/// <summary>A translated expression: DuckDB's text for it, which has exactly the storage of its T-SQL type.</summary>
internal sealed record Scalar(string Sql, SqlType Type)
{
    /// <summary>A column or a constant, which a guard can mention twice at no cost.</summary>
    public bool IsSimple { get; init; }

    public bool IsConstant { get; private init; }

    /// <summary>The value of a constant.</summary>
    public object? Value { get; private init; }

    /// <summary>It was read from a sql_variant parameter, so it equals only values of its own family of types.</summary>
    public bool IsVariant { get; init; }

    /// <summary>An integer written as digits, which meets a decimal with only as many digits as it has.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>
    /// For the DATALENGTH of an nvarchar, the text of that string. The two together compare exactly, with no trimming.
    /// </summary>
    public string? LengthOf { get; init; }

    public bool IsNull => IsConstant && Value is null;

    public long? Integer =>
        Value switch
        {
            bool bit => bit ? 1 : 0,
            byte tiny => tiny,
            short small => small,
            int whole => whole,
            long big => big,
            _ =>
            null
        };

    public static Scalar Column(string name, SqlType type) => new(name, type) { IsSimple = true };

    public static Scalar Constant(SqlType type, object? value) =>
        new(SqlText.Typed(value, type), type) { IsSimple = true, IsConstant = true, Value = value };

    public static Scalar Of(int value) => Constant(SqlType.Int, value);

    public static Scalar Of(long value) => Constant(SqlType.BigInt, value);

    public static Scalar Of(bool value) => Constant(SqlType.Bit, value);

    public static Scalar Of(string value) => Constant(SqlType.NVarCharMax, value);

    /// <summary>Text of some other storage type, cast to that of <paramref name="type"/>.</summary>
    public static Scalar Cast(string sql, SqlType type, bool isTry = false) =>
        new($"{(isTry ? "TRY_" : "")}CAST({sql} AS {type.Storage})", type);

    /// <summary>An integer constant, or null if the value does not fit the type.</summary>
    public static Scalar? Fitting(Int128 value, SqlType type) =>
        TypeRules.Range(type) is var (min, max) && value >= min && value <= max
            ? Constant(type, Convert.ChangeType((long)value, type.ClrType, CultureInfo.InvariantCulture))
            : null;

    public bool Measures(Scalar text) => LengthOf == text.Sql && !text.Type.Collation.IgnoresCase;

    /// <summary>The same stored value, seen as another type.</summary>
    public Scalar As(SqlType type) => this with { Type = type, IsVariant = false, IsLiteral = false };
}
