using System.Globalization;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace ER.Cli.Input;

/// <summary>The rows of one worksheet of an Excel workbook, as the text that a person would have typed.</summary>
internal sealed class Workbook
{
    private readonly InputFile file;
    private readonly int sheetIndex;

    public Workbook(InputFile file, ReadSettings settings)
    {
        this.file = file;
        sheetIndex = ChooseSheet(Guarded(ListSheets), settings).Index;
    }

    /// <summary>An .xlsx is a zip archive; an .xls, or an .xlsx with a password, is a compound file.</summary>
    public static bool Recognizes(InputFile file) => file.StartsWith("PK\x03\x04"u8) || file.StartsWith([0xD0, 0xCF, 0x11, 0xE0]);

    public IEnumerable<Row> Rows()
    {
        using Stream stream = file.OpenRead();
        using IExcelDataReader reader = Guarded(() => ExcelReaderFactory.CreateReader(stream));
        for (int i = 0; i < sheetIndex; i++)
        {
            Guarded(reader.NextResult);
        }

        for (long line = 1; Guarded(reader.Read); line++)
        {
            yield return new Row(line, [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))]);
        }
    }

    private static string? Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => NumberText(number, reader.GetNumberFormatString(column)),
        DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        bool flag => flag ? "TRUE" : "FALSE",
        var other => Row.Clean(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    /// <summary>An id or a postcode is often stored as a number, with its leading zeros in a format such as 00000.</summary>
    private static string NumberText(double number, string? format)
    {
        const double LargestPlain = 1e20;
        bool isPadded = format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept(@"0-\ ");
        return double.IsInteger(number) && Math.Abs(number) < LargestPlain
            ? number.ToString(isPadded ? format : "F0", CultureInfo.InvariantCulture)
            : number.ToString("G15", CultureInfo.InvariantCulture);
    }

    private List<Sheet> ListSheets()
    {
        using Stream stream = file.OpenRead();
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
        var sheets = new List<Sheet>();
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            sheets.Add(new Sheet(sheets.Count, reader.Name, (long)reader.RowCount * reader.FieldCount, reader.VisibleState == "visible"));
        }

        return sheets.Count > 0 ? sheets : throw new InvalidDataException("It has no worksheets.");
    }

    private Sheet ChooseSheet(List<Sheet> sheets, ReadSettings settings)
    {
        string names = string.Join(", ", sheets.Select(sheet => sheet.Name));
        if (settings.Sheet is { } wanted)
        {
            return sheets.Find(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? throw InputException.In(file.Path, $"there is no sheet '{wanted}'. The sheets are: {names}.");
        }

        Sheet largest = sheets.MaxBy(sheet => (sheet.IsVisible && sheet.Cells > 0, sheet.Cells))!;
        if (sheets.Count(sheet => sheet.Cells > 0) > 1)
        {
            settings.Note($"{file.Path}: reading '{largest.Name}', the largest of the sheets {names}. Use --sheet for another.");
        }

        return largest;
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw InputException.In(file.Path, "the workbook has a password. Save a copy without one.");
        }
        catch (Exception exception) when (exception is ExcelReaderException or InvalidDataException or XmlException
            or FormatException or ArgumentException or EndOfStreamException or NotSupportedException)
        {
            throw InputException.In(file.Path, $"this is a damaged workbook, or an archive of another kind. {exception.Message}");
        }
    }

    private sealed record Sheet(int Index, string Name, long Cells, bool IsVisible);
}
