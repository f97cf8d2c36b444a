namespace ER.Embedded;

/// <summary>The types that SQL Server gives to expressions made from several others.</summary>
internal static class TypeRules
{
    private const int MaxPrecision = 38;

    /// <summary>The type of a CASE, a UNION or a comparison.</summary>
    public static SqlType Common(IEnumerable<SqlType> types) => types.Aggregate(Common);

    public static SqlType Common(SqlType left, SqlType right)
    {
        (SqlType low, SqlType high) = left.Kind <= right.Kind ? (left, right) : (right, left);
        if (low.Kind == TypeKind.Null)
        {
            return high;
        }

        if (high.IsString || high.IsBinary)
        {
            int length = low.IsMax || high.IsMax ? SqlType.Max : Math.Min(Math.Max(low.Length, high.Length), high.LengthLimit);
            SqlType type = low.IsFixedLength && high.IsFixedLength ? high with { Length = length } : high.Varying(length);
            return low.IsString ? type with { Collation = Collation.Combine(left.Collation, right.Collation) } : type;
        }

        if (high.Kind == TypeKind.Decimal && low.IsNumber)
        {
            low = AsDecimal(low);
            int whole = Math.Max(low.Precision - low.Scale, high.Precision - high.Scale);
            int scale = Math.Min(Math.Max(low.Scale, high.Scale), MaxPrecision - whole);
            return SqlType.Decimal(whole + scale, scale);
        }

        return high.Kind == TypeKind.DateTime2 && low.IsTemporal ? high with { Scale = Math.Max(low.Scale, high.Scale) } : high;
    }

    public static SqlType AsDecimal(SqlType type) => type.Kind switch
    {
        TypeKind.Bit => SqlType.Decimal(1, 0),
        TypeKind.TinyInt => SqlType.Decimal(3, 0),
        TypeKind.SmallInt => SqlType.Decimal(5, 0),
        TypeKind.Int or TypeKind.Null => SqlType.Decimal(10, 0),
        TypeKind.BigInt => SqlType.Decimal(19, 0),
        _ => SqlType.Decimal(type.Precision, type.Scale),
    };

    public static SqlType DecimalResult(BinaryExpressionType operation, SqlType left, SqlType right)
    {
        (int leftWhole, int rightWhole) = (left.Precision - left.Scale, right.Precision - right.Scale);
        int widestScale = Math.Max(left.Scale, right.Scale);
        (int whole, int scale) = operation switch
        {
            BinaryExpressionType.Multiply => (leftWhole + rightWhole + 1, left.Scale + right.Scale),
            BinaryExpressionType.Divide => (leftWhole + right.Scale, Math.Max(6, left.Scale + right.Precision + 1)),
            BinaryExpressionType.Modulo => (Math.Min(leftWhole, rightWhole), widestScale),
            _ => (Math.Max(leftWhole, rightWhole) + 1, widestScale),
        };
        if (whole + scale <= MaxPrecision)
        {
            return SqlType.Decimal(Math.Max(1, whole + scale), scale);
        }

        bool isProduct = operation is BinaryExpressionType.Multiply or BinaryExpressionType.Divide;
        return SqlType.Decimal(
            MaxPrecision, isProduct ? Math.Max(Math.Min(scale, 6), MaxPrecision - whole) : MaxPrecision - whole + 1);
    }

    /// <summary>The longest text that a value of the type converts to.</summary>
    public static int TextLength(SqlType type) => type.Kind switch
    {
        _ when type.IsString || type.IsBinary => type.Length,
        TypeKind.Null or TypeKind.Bit => 1,
        TypeKind.TinyInt => 3,
        TypeKind.SmallInt => 6,
        TypeKind.Int => 11,
        TypeKind.BigInt => 20,
        TypeKind.UniqueIdentifier => 36,
        _ when type.IsDecimal => type.Precision + 3,
        _ => 40,
    };

    public static (long Min, long Max) Range(SqlType type) => type.Kind switch
    {
        TypeKind.TinyInt => (byte.MinValue, byte.MaxValue),
        TypeKind.SmallInt => (short.MinValue, short.MaxValue),
        TypeKind.Int => (int.MinValue, int.MaxValue),
        _ => (long.MinValue, long.MaxValue),
    };
}
