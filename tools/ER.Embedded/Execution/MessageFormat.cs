using System.Text;

namespace ER.Embedded;

/// <summary>The format strings of RAISERROR and THROW: %s, %d, %i, %I64d and %%.</summary>
internal static class MessageFormat
{
    private const int Longest = 2047;

    public static string Apply(string format, Scalar[] arguments)
    {
        var text = new StringBuilder();
        int used = 0;
        for (int position = 0; position < format.Length; position++)
        {
            if (format[position] != '%')
            {
                text.Append(format[position]);
                continue;
            }

            string? conversion = Array.Find(["%", "s", "d", "i", "I64d"], known => format.AsSpan(position + 1).StartsWith(known));
            position += conversion?.Length ?? throw SqlError.Unsupported($"A % that is not doubled, in the message \"{format}\",");
            text.Append(conversion == "%" ? "%" : Argument(conversion, arguments.ElementAtOrDefault(used++), used));
        }

        return text.Length <= Longest ? text.ToString() : text.ToString(0, Longest - 3) + "...";
    }

    private static string Argument(string conversion, Scalar? argument, int number) => (conversion, argument) switch
    {
        (_, null or { IsNull: true }) => "(null)",
        ("s", { Value: string value }) => value,
        ("d" or "i", { Type.Kind: >= TypeKind.TinyInt and <= TypeKind.Int, Integer: { } value }) => SqlText.Number(value),
        ("I64d", { Value: long value }) => SqlText.Number(value),
        _ => throw new SqlError(
            2786, $"The data type of substitution parameter {number} does not match the expected type of the "
            + "format specification."),
    };
}
