using System.Buffers;
using System.Globalization;

namespace ER.Cli.Output;

/// <summary>Writes RFC 4180 fields with no allocation, for outputs of millions of values.</summary>
internal sealed class CsvOutput(TextWriter writer)
{
    private const int LongestNumber = 64;

    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",\"\r\n");

    // A writer charges for each call, so a row is handed over whole.
    private char[] row = new char[1024];
    private int length;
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
            Append($"\"{text!.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
        }
        else
        {
            Append(text);
        }
    }

    public void Number<T>(T number, string? format = null)
        where T : ISpanFormattable
    {
        Separate();
        number.TryFormat(Room(LongestNumber), out int written, format, CultureInfo.InvariantCulture);
        length += written;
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
        Append("\n");
        writer.Write(row, 0, length);
        (length, isRowStarted) = (0, false);
    }

    private void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(Room(text.Length));
        length += text.Length;
    }

    private Span<char> Room(int needed)
    {
        if (length + needed > row.Length)
        {
            Array.Resize(ref row, 2 * (length + needed));
        }

        return row.AsSpan(length);
    }

    private void Separate()
    {
        if (isRowStarted)
        {
            Room(1)[0] = ',';
            length++;
        }

        isRowStarted = true;
    }
}
