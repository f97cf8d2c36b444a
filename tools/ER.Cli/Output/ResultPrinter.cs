using System.Data;
using System.Globalization;
using ER.Data;

namespace ER.Cli.Output;

/// <summary>Prints result sets, as aligned columns for people or as CSV for programs, with a blank line between them.</summary>
/// <param name="lineLength">What a result of up to a page of rows is fitted to. Null or 0 for no limit.</param>
internal sealed class ResultPrinter(TextWriter writer, bool asCsv, int? lineLength = null)
{
    /// <summary>Column widths come from this many rows; the rest are streamed.</summary>
    private const int RowsMeasured = 1_000;

    /// <summary>A longer value is printed whole, but does not widen its column for the others.</summary>
    private const int WidestColumn = 80;

    private bool hasPrinted;

    /// <summary>A value as text that reads back the same in any culture, or null for NULL.</summary>
    public static string? Text(object? value) => value switch
    {
        null or DBNull => null,
        bool flag => flag ? "1" : "0",
        byte[] bytes => "0x" + Convert.ToHexString(bytes),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF zzz", CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public void Print(IDataReader reader) => Print([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)], Rows(reader));

    public void Print(ResultSet result) => Print(result.Columns, result.Rows);

    public void Print(IReadOnlyList<string> columns, IEnumerable<object?[]> rows)
    {
        if (hasPrinted)
        {
            writer.WriteLine();
        }

        hasPrinted = true;
        if (asCsv)
        {
            PrintCsv(columns, rows);
        }
        else
        {
            PrintAligned(columns, rows);
        }

        writer.Flush();
    }

    private static IEnumerable<object?[]> Rows(IDataReader reader)
    {
        while (reader.Read())
        {
            yield return [.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader.GetValue(i))];
        }
    }

    /// <summary>Control characters would break the row, or be obeyed by the terminal.</summary>
    private static string Cell(object? value) => string.Concat((Text(value) ?? "NULL").Select(c => char.IsControl(c) ? ' ' : c));

    private void PrintCsv(IReadOnlyList<string> columns, IEnumerable<object?[]> rows)
    {
        var csv = new CsvOutput(writer);
        csv.Row(columns);
        foreach (object?[] row in rows)
        {
            csv.Row(row.Select(Text));
        }
    }

    private void PrintAligned(IReadOnlyList<string> columns, IEnumerable<object?[]> rows)
    {
        using IEnumerator<object?[][]> pages = rows.Chunk(RowsMeasured).GetEnumerator();
        object?[][] first = pages.MoveNext() ? pages.Current : [];
        int[] widths = [.. columns.Select((name, i) => first.Select(row => Cell(row[i]).Length).Append(name.Length).Max())];
        bool[] isNumeric = [.. columns.Select((_, i) => first.Any(row => row[i] is byte or short or int or long or float or double or decimal))];

        if (lineLength is > 0 and int limit && first.Length is > 0 and < RowsMeasured && (widths.Max() > WidestColumn || !FittedTable.Fits(widths, limit)))
        {
            new FittedTable(writer, limit).Print(columns.Select((name, i) => new FittedTable.Column(name, [.. first.Select(row => Cell(row[i]))], isNumeric[i])));
            return;
        }

        widths = [.. widths.Select(width => Math.Clamp(width, 1, WidestColumn))];
        PrintLine([.. columns]);
        PrintLine([.. widths.Select(width => new string('-', width))]);
        Array.ForEach(first, PrintLine);
        while (pages.MoveNext())
        {
            Array.ForEach(pages.Current, PrintLine);
        }

        void PrintLine(object?[] row)
        {
            IEnumerable<string> cells = row.Select((value, i) => isNumeric[i] ? Cell(value).PadLeft(widths[i]) : Cell(value).PadRight(widths[i]));
            writer.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }
}
