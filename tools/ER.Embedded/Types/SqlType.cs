namespace ER.Embedded;

/// <summary>A T-SQL type, and how DuckDB stores it.</summary>
/// <param name="Length">Characters or bytes, or <see cref="Max"/>.</param>
internal sealed record SqlType(TypeKind Kind, int Length = 0, int Precision = 0, int Scale = 0)
{
    public const int Max = -1;

    public static readonly SqlType Null = new(TypeKind.Null);
    public static readonly SqlType Bit = new(TypeKind.Bit);
    public static readonly SqlType TinyInt = new(TypeKind.TinyInt);
    public static readonly SqlType SmallInt = new(TypeKind.SmallInt);
    public static readonly SqlType Int = new(TypeKind.Int);
    public static readonly SqlType BigInt = new(TypeKind.BigInt);
    public static readonly SqlType Float = new(TypeKind.Float);
    public static readonly SqlType DateTime = new(TypeKind.DateTime, Scale: 3);
    public static readonly SqlType DateTime2 = new(TypeKind.DateTime2, Scale: 7);
    public static readonly SqlType SysName = NVarChar(128);
    public static readonly SqlType NVarCharMax = NVarChar(Max);
    public static readonly SqlType VarBinaryMax = new(TypeKind.VarBinary, Max);

    public Collation Collation { get; init; } = Collation.Default;

    public bool IsString => Kind is >= TypeKind.Char and <= TypeKind.NVarChar;

    public bool IsUnicode => Kind is TypeKind.NChar or TypeKind.NVarChar;

    public bool IsBinary => Kind is TypeKind.Binary or TypeKind.VarBinary;

    public bool IsFixedLength => Kind is TypeKind.Binary or TypeKind.Char or TypeKind.NChar;

    public bool IsInteger => Kind is >= TypeKind.TinyInt and <= TypeKind.BigInt;

    public bool IsDecimal => Kind is TypeKind.Decimal or TypeKind.Money;

    public bool IsApproximate => Kind is TypeKind.Real or TypeKind.Float;

    public bool IsNumber => Kind is >= TypeKind.Bit and <= TypeKind.Float;

    public bool IsTemporal => Kind is >= TypeKind.Time and <= TypeKind.DateTimeOffset;

    public bool IsMax => Length == Max;

    /// <summary>The greatest length that is not max.</summary>
    public int LengthLimit => IsUnicode ? 4000 : 8000;

    public string Name => Kind switch
    {
        TypeKind.Null => "int",
        TypeKind.Variant => "sql_variant",
        _ => Kind.ToString().ToLowerInvariant(),
    };

    public string Storage => IsDecimal ? FormattableString.Invariant($"DECIMAL({Precision},{Scale})") : Facts.Storage;

    /// <summary>The storage type's number in DuckDB's C API.</summary>
    public int StorageId => Facts.StorageId;

    public Type ClrType => Facts.Clr;

    /// <summary>The id in sys.types.</summary>
    public int SystemId => Facts.SystemId;

    /// <summary>The greatest size in bytes, as sys.columns gives it.</summary>
    public int ByteLength => Kind switch
    {
        _ when IsString || IsBinary => IsUnicode && !IsMax ? 2 * Length : Length,
        TypeKind.Decimal => Precision switch { <= 9 => 5, <= 19 => 9, <= 28 => 13, _ => 17 },
        TypeKind.Time or TypeKind.DateTime2 or TypeKind.DateTimeOffset =>
            Facts.Bytes - Scale switch { <= 2 => 2, <= 4 => 1, _ => 0 },
        _ => Facts.Bytes,
    };

    private (string Storage, int StorageId, Type Clr, int SystemId, int Bytes) Facts => Kind switch
    {
        TypeKind.Binary => ("BLOB", 18, typeof(byte[]), 173, 0),
        TypeKind.VarBinary => ("BLOB", 18, typeof(byte[]), 165, 0),
        TypeKind.Char => ("VARCHAR", 17, typeof(string), 175, 0),
        TypeKind.VarChar => ("VARCHAR", 17, typeof(string), 167, 0),
        TypeKind.NChar => ("VARCHAR", 17, typeof(string), 239, 0),
        TypeKind.NVarChar => ("VARCHAR", 17, typeof(string), 231, 0),
        TypeKind.UniqueIdentifier => ("VARCHAR", 17, typeof(Guid), 36, 16),
        TypeKind.Bit => ("BOOLEAN", 1, typeof(bool), 104, 1),
        TypeKind.TinyInt => ("UTINYINT", 6, typeof(byte), 48, 1),
        TypeKind.SmallInt => ("SMALLINT", 3, typeof(short), 52, 2),
        TypeKind.BigInt => ("BIGINT", 5, typeof(long), 127, 8),
        TypeKind.Money => ("DECIMAL", 19, typeof(decimal), 60, 8),
        TypeKind.Decimal => ("DECIMAL", 19, typeof(decimal), 106, 17),
        TypeKind.Real => ("FLOAT", 10, typeof(float), 59, 4),
        TypeKind.Float => ("DOUBLE", 11, typeof(double), 62, 8),
        TypeKind.Time => ("TIME", 14, typeof(TimeSpan), 41, 5),
        TypeKind.Date => ("DATE", 13, typeof(DateTime), 40, 3),
        TypeKind.SmallDateTime => ("TIMESTAMP", 12, typeof(DateTime), 58, 4),
        TypeKind.DateTime => ("TIMESTAMP", 12, typeof(DateTime), 61, 8),
        TypeKind.DateTime2 => ("TIMESTAMP", 12, typeof(DateTime), 42, 8),
        TypeKind.DateTimeOffset => ("VARCHAR", 17, typeof(DateTimeOffset), 43, 10),
        TypeKind.Variant => ("INTEGER", 4, typeof(object), 98, 8016),
        _ => ("INTEGER", 4, typeof(int), 56, 4),
    };

    public static SqlType NVarChar(int length) => new(TypeKind.NVarChar, length);

    public static SqlType VarChar(int length) => new(TypeKind.VarChar, length);

    public static SqlType Decimal(int precision, int scale) => new(TypeKind.Decimal, 0, precision, scale);

    /// <summary>The type of a .NET value or parameter. Strings and byte arrays are max.</summary>
    public static SqlType Of(Type type) => (Nullable.GetUnderlyingType(type) ?? type).Name switch
    {
        nameof(String) or nameof(Text) => NVarCharMax,
        nameof(Boolean) => Bit,
        nameof(Byte) => TinyInt,
        nameof(Int16) => SmallInt,
        nameof(Int32) => Int,
        nameof(Int64) => BigInt,
        nameof(Single) => new(TypeKind.Real),
        nameof(Double) => Float,
        nameof(System.DateTime) => DateTime2,
        nameof(DateTimeOffset) => new(TypeKind.DateTimeOffset, Scale: 7),
        nameof(TimeSpan) => new(TypeKind.Time, Scale: 7),
        nameof(Guid) => new(TypeKind.UniqueIdentifier),
        "Byte[]" => VarBinaryMax,
        _ => throw SqlError.Unsupported($"A value of type {type.Name}"),
    };

    /// <summary>The same family of string or binary, with a variable length.</summary>
    public SqlType Varying(int length) =>
        this with { Kind = IsBinary ? TypeKind.VarBinary : IsUnicode ? TypeKind.NVarChar : TypeKind.VarChar, Length = length };

    /// <summary>The type of a column that holds such values, whose collation is no longer open to persuasion.</summary>
    public SqlType AsColumn() =>
        Kind == TypeKind.Null ? Int
        : IsString ? this with { Collation = Collation with { Label = CollationLabel.Implicit } }
        : this;

    public override string ToString() => Kind switch
    {
        _ when IsMax => $"{Name}(max)",
        _ when IsString || IsBinary => FormattableString.Invariant($"{Name}({Length})"),
        TypeKind.Decimal => FormattableString.Invariant($"{Name}({Precision}, {Scale})"),
        _ => Name,
    };
}
