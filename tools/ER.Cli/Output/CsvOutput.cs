using System.Buffers;
using System.Globalization;

namespace ER.Cli.Output;

/// <summary>Writes RFC 4180 fields with no allocation, for outputs of millions of values.</summary>
internal sealed class CsvOutput(TextWriter writer)
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",\"\r\n");

    private bool isRowStarted;

    public void Row(params IEnumerable<string?> fields)
    {
        foreach (string? field in fields)
        {
            Field(field);
        }

        EndRow();
    }

    public void Field(string? text)
    {
        Separate();
        if (text.AsSpan().ContainsAny(NeedsQuotes))
        {
            writer.Write('"');
            writer.Write(text!.Replace("\"", "\"\"", StringComparison.Ordinal));
            writer.Write('"');
        }
        else
        {
            writer.Write(text);
        }
    }

    public void Number<T>(T number, string? format = null)
        where T : ISpanFormattable
    {
        Separate();
        Span<char> digits = stackalloc char[64];
        number.TryFormat(digits, out int length, format, CultureInfo.InvariantCulture);
        writer.Write(digits[..length]);
    }

    /// <summary>Writes text that a spreadsheet would run as a formula with an apostrophe before it. Numbers stay numbers.</summary>
    public void SpreadsheetText(string? text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        bool isFormula = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !(char.IsAsciiDigit(text![^1]) && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out _));
        Field(isFormula || text is ['\t' or '\r', ..] ? "'" + text : text);
    }

    public void EndRow()
    {
        writer.Write('\n');
        isRowStarted = false;
    }

    private void Separate()
    {
        if (isRowStarted)
        {
            writer.Write(',');
        }

        isRowStarted = true;
    }
}
