using System.Buffers.Binary;

namespace ER.Embedded;

/// <summary>Arithmetic and number conversions that DuckDB does differently from SQL Server.</summary>
/// <remarks>As with every built-in, a NULL argument gives NULL without a call.</remarks>
internal static class NumberFunctions
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static double Finite(double value) => double.IsFinite(value) ? value : throw SqlError.Overflow("float");

    public static double Divide(double dividend, double divisor) => divisor != 0 ? dividend / divisor : throw DivideByZero();

    public static long DivideIntegers(long dividend, long divisor) =>
        divisor == 0 ? throw DivideByZero()
        : dividend == long.MinValue && divisor == -1 ? throw SqlError.Overflow("bigint")
        : dividend / divisor;

    public static long Remainder(long dividend, long divisor) =>
        divisor == 0 ? throw DivideByZero() : divisor == -1 ? 0 : dividend % divisor;

    // Decimals travel as text, because their storage depends on their precision.
    public static string DivideDecimals(string dividend, string divisor, int scale) =>
        Math.Round(decimal.Parse(dividend, Invariant) / NonZero(divisor), Math.Min(scale, 28), MidpointRounding.ToZero)
            .ToString(Invariant);

    public static string DecimalRemainder(string dividend, string divisor) =>
        (decimal.Parse(dividend, Invariant) % NonZero(divisor)).ToString(Invariant);

    public static double Square(double number) => Finite(number * number);

    public static double Exp(double power) => Finite(Math.Exp(power));

    public static double Power(double number, double power) => Math.Pow(number, power) switch
    {
        double.NaN => throw new SqlError(3623, "An invalid floating point operation occurred."),
        _ when number == 0 && power < 0 => throw DivideByZero(),
        var result => Finite(result),
    };

    public static long? ParseInteger(string text, long min, long max, bool isTry)
    {
        ReadOnlySpan<char> digits = text.AsSpan().Trim(' ');
        if (digits is "" or "+" or "-")
        {
            return 0;
        }

        if (!long.TryParse(digits, NumberStyles.AllowLeadingSign, Invariant, out long value))
        {
            int number = max == long.MaxValue ? 8114 : 245;
            return isTry
                ? null
                : throw new SqlError(number, $"Conversion failed when converting the value '{text}' to an integer.");
        }

        return value >= min && value <= max ? value
            : isTry ? null
            : throw new SqlError(248, $"The conversion of the value '{text}' overflowed an integer column.");
    }

    public static bool? ParseBit(string text, bool isTry) => text.Trim(' ').ToUpperInvariant() switch
    {
        "TRUE" => true,
        "FALSE" => false,
        _ => ParseInteger(text, int.MinValue, int.MaxValue, isTry) is { } value ? value != 0 : null,
    };

    public static double? ParseFloat(string text, bool isTry) =>
        text.AsSpan().Trim(' ').IsEmpty ? 0
        : double.TryParse(text, NumberStyles.Float, Invariant, out double value) && double.IsFinite(value) ? value
        : isTry ? null
        : throw new SqlError(8114, $"Error converting the value '{text}' to float.");

    public static string? CheckDecimal(string text, bool isTry) =>
        double.TryParse(text.Trim(' '), NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, Invariant, out double value)
        && double.IsFinite(value) ? text.Trim(' ')
        : isTry ? null
        : throw new SqlError(8114, $"Error converting the value '{text}' to numeric.");

    public static string FormatFloat(double value, int style) => style switch
    {
        1 => value.ToString("e7", Invariant),
        2 => value.ToString("e15", Invariant),
        3 => value.ToString("e16", Invariant),
        _ when value == 0 => "0",
        _ => Math.Abs(double.Parse(value.ToString("e5", Invariant), Invariant)) is >= 1e-4 and < 1e6
            ? value.ToString("G6", Invariant)
            : value.ToString("0.#####e+000", Invariant),
    };

    /// <summary>A number is never cut to fit a string: it is an error, or a star for a small integer in a varchar.</summary>
    public static string? FitNumber(string text, int length, bool allowsStar, bool isTry) =>
        text.Length <= length ? text : allowsStar ? "*" : isTry ? null : throw SqlError.Overflow("nvarchar");

    /// <summary>The rightmost bytes, most significant first.</summary>
    public static long BytesToInteger(byte[] bytes, int size)
    {
        long value = 0;
        foreach (byte next in bytes.AsSpan(Math.Max(0, bytes.Length - size)))
        {
            value = (value << 8) | next;
        }

        return size switch { 2 => (short)value, 4 => (int)value, _ => value };
    }

    public static byte[] IntegerToBytes(long value, int size, int length)
    {
        Span<byte> whole = stackalloc byte[8];
        BinaryPrimitives.WriteInt64BigEndian(whole, value);
        byte[] bytes = new byte[length];
        int kept = Math.Min(size, length);
        whole[^kept..].CopyTo(bytes.AsSpan(length - kept));
        return bytes;
    }

    private static decimal NonZero(string divisor) =>
        decimal.Parse(divisor, Invariant) is not 0 and var value ? value : throw DivideByZero();

    private static SqlError DivideByZero() => new(8134, "Divide by zero error encountered.");
}
