using System.Text.RegularExpressions;

namespace ER.Cli.Input;

/// <summary>A table in any supported format, as named columns and checked rows of text.</summary>
internal sealed partial class TableFile
{
    private const int SampleRows = 100;

    private readonly Func<IEnumerable<Row>> readRows;
    private readonly ReadSettings settings;
    private readonly Row header;

    /// <summary>Whether the format lets people and tools put other things among the records.</summary>
    private readonly bool isFreeForm;

    public TableFile(InputFile file, ReadSettings settings)
    {
        Path = file.Path;
        this.settings = settings;
        readRows = ChooseReader(file, settings);

        List<Row> first = [.. readRows().Where(row => !row.IsEmpty && (row.Line == 0 || row.Line >= (settings.HeaderRow ?? 0))).Take(SampleRows)];
        header = first switch
        {
            // The names of Parquet and JSON come as a row before the first line.
            [{ Line: 0 } names, ..] => names,
            _ when settings.HeaderRow is { } line => first is [var named, ..] && named.Line == line
                ? named
                : throw InputException.At(Path, line, "--header-row names this line, but it is empty or no row starts on it."),
            [] => throw InputException.At(Path, 1, "the file is empty. It needs a header row that names the columns."),
            _ when settings.HasHeader => FindHeader(first),
            _ => new Row(0, new string?[first[0].Cells.Length]),
        };
        isFreeForm = first[0].Line > 0;
        if (header.Cells.Length > Limits.Columns)
        {
            throw InputException.At(Path, HeaderLine, $"there are {header.Cells.Length:N0} columns; the limit is {Limits.Columns:N0}.");
        }

        Columns = Header.Names(header.Cells);
    }

    public string Path { get; }

    public IReadOnlyList<string> Columns { get; }

    private long HeaderLine => Math.Max(1, header.Line);

    /// <summary>Whether a line is what sqlcmd, SSMS or psql print after a result.</summary>
    public static bool IsToolFooter(string line) => ToolFooter().IsMatch(line);

    /// <summary>The position of a column, whatever its case, or -1.</summary>
    public int IndexOf(string column) =>
        Columns.ToList().FindIndex(name => name.Equals(column.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InputException">There is no such column.</exception>
    public int Require(string column) => IndexOf(column) is >= 0 and int index
        ? index
        : throw InputException.At(Path, HeaderLine, $"there is no column '{column}'. The columns are: {string.Join(", ", Columns)}.");

    /// <summary>The rows below the header, each with a cell for every column. Each enumeration reads the file again.</summary>
    public IEnumerable<Row> Rows(bool quietly = false) => RowsAsWritten(quietly).Select(WithoutNulls);

    /// <summary>As <see cref="Rows"/>, but the word NULL stays.</summary>
    public IEnumerable<Row> RowsAsWritten(bool quietly)
    {
        var skipped = new Tally();
        var padded = new Tally();
        var totals = new Tally();
        var notes = new Tally();
        var skippedLines = new HashSet<long>();
        IEnumerable<Row> rows = Body(skipped, skippedLines);
        foreach (Row row in isFreeForm ? new Footnotes(Columns.Count, IndexOf(settings.IdColumn ?? "id"), skippedLines).Remove(rows, notes.Add) : rows)
        {
            if (row.Cells.Length < Columns.Count && header.Cells[row.Cells.Length] is not null)
            {
                padded.Add(row);
            }

            if (row.Cells[0] is { } first && TotalsLabel().IsMatch(first))
            {
                totals.Add(row);
            }

            yield return Checked(row);
        }

        if (!quietly && skipped.Count > 0)
        {
            settings.Note($"{Path}: skipped {skipped} holding a repeated header, a rule or a row count.");
        }

        if (!quietly && notes.Count > 0)
        {
            settings.Note($"{Path}: skipped {notes} of notes below the table.");
        }

        if (!quietly && padded.Count > 0)
        {
            settings.Note($"{Path}: {padded} with fewer fields than the header; the rest are taken as missing.");
        }

        if (!quietly && totals.Count > 0)
        {
            settings.Note($"{Path}: {totals} may hold totals, but will be read like any other. Delete what is not a record.");
        }
    }

    private static Func<IEnumerable<Row>> ChooseReader(InputFile file, ReadSettings settings)
    {
        if (Workbook.Recognizes(file))
        {
            return new Workbook(file, settings).Rows;
        }

        if (ParquetFile.Recognizes(file))
        {
            return new ParquetFile(file).Rows;
        }

        var text = new TextFile(file, settings);
        return settings.Delimiter is not null ? new DelimitedText(text, settings).Rows
            : JsonFile.Recognizes(text) ? new JsonFile(text, settings).Rows
            : FixedWidthText.Recognize(text, settings) is { } report ? report.Rows
            : Markup().IsMatch(text.Sample) ? throw InputException.At(file.Path, 1, "this is XML or HTML. Save the table as CSV or .xlsx.")
            : new DelimitedText(text, settings).Rows;
    }

    private static Row WithoutNulls(Row row)
    {
        for (int i = 0; i < row.Cells.Length; i++)
        {
            row.Cells[i] = row.Cells[i] is "NULL" ? null : row.Cells[i];
        }

        return row;
    }

    private IEnumerable<Row> Body(Tally skipped, HashSet<long> skippedLines)
    {
        foreach (Row row in readRows())
        {
            if (row.Line <= header.Line || row.IsEmpty)
            {
                continue;
            }

            if (isFreeForm && IsNotData(row))
            {
                skipped.Add(row);
                skippedLines.Add(row.Line);
                continue;
            }

            yield return row;
        }
    }

    private Row FindHeader(List<Row> first)
    {
        int index = Header.Find(first, settings.IdColumn ?? "id");
        if (index > 0)
        {
            settings.Note($"{Path}: the header is on line {first[index].Line}; the lines above it are skipped. Use --header-row for another.");
        }

        if (Header.FirstValue(first[index]) is { } value)
        {
            settings.Note($"{Path}: line {first[index].Line} is taken as the header, though '{value}' looks like a value. "
                + "If it is a record, use --no-header.");
        }

        return first[index];
    }

    /// <summary>What sqlcmd and SSMS put around results, and the headers left inside files that were joined.</summary>
    private bool IsNotData(Row row) => row.Cells[0] switch
    {
        null => false,
        ['-', '-', ..] => row.Cells.All(cell => cell is null || !cell.AsSpan().ContainsAnyExcept('-', '+')),
        ['(' or 'C', ..] when row.Cells.Length == 1 && IsToolFooter(row.Cells[0]!) => true,
        var cell => Columns.Count > 1 && cell.AsSpan().TrimStart('\uFEFF').SequenceEqual(header.Cells[0])
            && row.Cells.AsSpan(1).SequenceEqual(header.Cells.AsSpan(1)),
    };

    private Row Checked(Row row)
    {
        string?[] cells = row.Cells;
        if (cells.Length > Columns.Count && cells.Skip(Columns.Count).Any(cell => cell is not null))
        {
            throw InputException.At(Path, row.Line,
                $"the row has {cells.Length} fields, but the header has {Columns.Count}. Put quotes around a value that holds the delimiter.");
        }

        Array.Resize(ref cells, Columns.Count);
        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i]?.Length > Limits.ValueLength)
            {
                throw InputException.At(Path, row.Line, $"the value of '{Columns[i]}' is longer than {Limits.ValueLength:N0} characters.");
            }
        }

        return row with { Cells = cells };
    }

    [GeneratedRegex(@"^(\([0-9]+ (rows?|row\(s\))( affected)?\)|Completion time: .*)$")]
    private static partial Regex ToolFooter();

    [GeneratedRegex(@"^\s*<(\?xml|!doctype|html|table)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex("^(grand |sub)?totals?:?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalsLabel();

    private sealed class Tally
    {
        private long firstLine;

        public long Count { get; private set; }

        public void Add(Row row) => firstLine = Count++ == 0 ? row.Line : firstLine;

        public override string ToString() => Count == 1 ? $"1 row (line {firstLine})" : $"{Count:N0} rows (the first on line {firstLine})";
    }
}
