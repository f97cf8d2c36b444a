using System.Data.SqlTypes;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ER.Clr.Replay;

/// <summary>Writes values as ASCII that keeps every bit, and that neither runtime's number formatting or encodings touch.</summary>
internal static class Values
{
    private const string Null = "null";

    /// <summary>A SqlString as a string, a SqlInt32 as an int, and so on.</summary>
    public static object? Plain(object? value) => value switch
    {
        INullable { IsNull: true } => null,
        SqlChars text => new string(text.Value),
        INullable => value.GetType().GetProperty("Value")!.GetValue(value),
        _ => value,
    };

    public static string Write(object? value) => Plain(value) switch
    {
        null => Null,
        string text => "'" + Regex.Replace(text, @"[^ -\[\]-~]", match => $"\\u{(int)match.Value[0]:X4}") + "'",
        byte[] bytes => "b" + Convert.ToBase64String(bytes),
        double number => $"f{BitConverter.DoubleToInt64Bits(number):X16}",
        var whole => Convert.ToInt64(whole, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture),
    };

    public static object? Read(string written, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (typeof(INullable).IsAssignableFrom(type))
        {
            return written == Null
                ? type.GetField("Null")?.GetValue(null) ?? type.GetProperty("Null")!.GetValue(null)
                : Activator.CreateInstance(type, Read(written, type.GetProperty("Value")!.PropertyType));
        }

        string rest = written.Remove(0, 1);
        return written[0] switch
        {
            'n' => null,
            '\'' when type == typeof(char[]) => ((string)Read(written, typeof(string))!).ToCharArray(),
            '\'' => Regex.Replace(rest.Remove(rest.Length - 1), @"\\u(....)", match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}"),
            'b' => Convert.FromBase64String(rest),
            'f' => BitConverter.Int64BitsToDouble(Convert.ToInt64(rest, 16)),
            _ => Convert.ChangeType(long.Parse(written, CultureInfo.InvariantCulture), type, CultureInfo.InvariantCulture),
        };
    }
}
