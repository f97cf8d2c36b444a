namespace ER.Embedded;

/// <summary>Gives literals the types that SQL Server does.</summary>
internal static class Literals
{
    public static Scalar Read(Literal literal, BuiltinCalls calls) => literal switch
    {
        NullLiteral => Scalar.Constant(SqlType.Null, null),
        IntegerLiteral when int.TryParse(literal.Value, CultureInfo.InvariantCulture, out int whole) =>
            Scalar.Of(whole) with { IsLiteral = true },
        IntegerLiteral or NumericLiteral => Exact(literal.Value),
        RealLiteral =>
            Scalar.Constant(SqlType.Float, NumberFunctions.Finite(double.Parse(literal.Value, CultureInfo.InvariantCulture))),
        StringLiteral { IsNational: true } or IdentifierLiteral =>
            Scalar.Constant(Sized(TypeKind.NVarChar, literal.Value.Length), literal.Value),
        StringLiteral =>
            calls.Call(TextFunctions.ToCodePage, Scalar.Of(literal.Value)).As(Sized(TypeKind.VarChar, literal.Value.Length)),
        BinaryLiteral => Binary(literal.Value[2..]),
        _ => throw SqlError.Unsupported(literal),
    };

    private static SqlType Sized(TypeKind kind, int length) =>
        new SqlType(kind, Math.Max(1, length)) is var type && length <= type.LengthLimit
            ? type
            : type with { Length = SqlType.Max };

    private static Scalar Binary(string digits)
    {
        byte[] bytes = Convert.FromHexString(digits.Length % 2 == 0 ? digits : "0" + digits);
        return Scalar.Constant(Sized(TypeKind.VarBinary, bytes.Length), bytes);
    }

    private static Scalar Exact(string digits)
    {
        string[] parts = digits.Split('.');
        int scale = parts is [_, var fraction] ? fraction.Length : 0;
        SqlType type = SqlType.Decimal(Math.Max(1, parts[0].TrimStart('0').Length + scale), scale);
        return type.Precision switch
        {
            <= 28 => Scalar.Constant(type, decimal.Parse(digits, CultureInfo.InvariantCulture)),
            <= 38 => Scalar.Cast(SqlText.Quote(digits), type),
            _ => throw SqlError.Compile(
                1007, $"The number '{digits}' is out of the range for numeric representation (maximum precision 38)."),
        };
    }
}
