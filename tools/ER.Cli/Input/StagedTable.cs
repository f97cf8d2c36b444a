using System.Globalization;
using System.Text.RegularExpressions;
using ER.Data;

namespace ER.Cli.Input;

/// <summary>A table file in a staging table, with a column that identifies each row.</summary>
internal sealed partial class StagedTable : IStagedSource
{
    private const int LongestShortText = 4_000;

    private readonly IDatabase database;
    private readonly TableFile file;
    private readonly List<string> columns;
    private readonly int idIndex;
    private readonly int[] longest;
    private readonly StagingTable staging;

    private StagedTable(IDatabase database, TableFile file, ReadSettings settings)
    {
        this.database = database;
        this.file = file;
        columns = [.. file.Columns];
        idIndex = settings.IdColumn is { } chosen ? file.Require(chosen) : file.IndexOf("id");
        if (idIndex < 0)
        {
            idIndex = columns.Count;
            columns.Add("id");
        }

        longest = new int[columns.Count];
        staging = new StagingTable(database, columns, [.. columns.Select((_, i) => i == idIndex ? Limits.IdLength : (int?)null)]);
    }

    public long RowCount { get; private set; }

    public string Description => $"{Words.Count(RowCount, "row")}, {Words.Count(file.Columns.Count, "column")}";

    public bool IsNumbered => idIndex == file.Columns.Count;

    /// <summary>The file's rows again, as they were written, each with its id.</summary>
    public IEnumerable<(string Id, string?[] Cells)> Reread()
    {
        long number = 0;
        foreach (Row row in file.RowsAsWritten(quietly: true))
        {
            yield return (IsNumbered ? (++number).ToString(CultureInfo.InvariantCulture) : row.Cells[idIndex] ?? "", row.Cells);
        }
    }

    public IReadOnlyList<string> FileColumns => file.Columns;

    /// <summary>For er.LoadTable to keep.</summary>
    public string? Stamp { get; set; }

    /// <summary>False if its source will be gone when the command ends.</summary>
    public bool WillReload { get; set; } = true;

    /// <summary>A file that its source already holds. It is not staged, so it can be loaded only with its <see cref="Stamp"/>.</summary>
    public static StagedTable Unchanged(IDatabase database, TableFile file, ReadSettings settings, FileStamp stamp)
    {
        var table = new StagedTable(database, file, settings) { RowCount = stamp.LoadedRows ?? 0, Stamp = stamp.Text };

        // With no table to read, a load cannot empty the source if someone has replaced it meanwhile.
        table.staging.Dispose();
        return table;
    }

    public static StagedTable Create(IDatabase database, TableFile file, ReadSettings settings, CancellationToken cancellation)
    {
        var table = new StagedTable(database, file, settings);
        try
        {
            table.staging.Fill(file.Rows().Select(table.Identified), cancellation);
            table.RefuseRepeatedId();
            if (table.IsNumbered)
            {
                settings.Note($"{file.Path}: there is no id column, so rows are numbered from 1. " + (table.FindLikelyKey() is { } key
                    ? $"The column '{key}' looks like the key: give --id \"{key}\" to use it."
                    : "Use --id to name one."));
            }

            return table;
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public void LoadAs(string source, CancellationToken cancellation) => database.Run(
        "EXEC er.LoadTable @Source = @Source, @Table = @Table, @IdColumn = @IdColumn"
        + (Stamp is null ? "" : ", @Stamp = @Stamp")
        + (WillReload ? ";" : ", @WillReload = 0;"),
        [("@Source", source), ("@Table", staging.Name), ("@IdColumn", columns[idIndex]), ("@Stamp", Stamp)],
        null,
        cancellation);

    /// <summary>Copies the rows to a new table, whose primary key is the id, in one transaction.</summary>
    /// <param name="table">A name as T-SQL would write it, already quoted.</param>
    public void SaveAs(string table, bool replace, CancellationToken cancellation)
    {
        string names = string.Join(", ", columns.Select(SqlName.Quote));
        string batch = $"""
            {(replace ? $"DROP TABLE IF EXISTS {table};" : "")}
            CREATE TABLE {table} ({string.Join(", ", columns.Select(Definition))});
            INSERT INTO {table} ({names}) SELECT {names} FROM {staging.Name};
            """;
        database.Atomically(() => database.Run(batch, [], null, cancellation));
    }

    public void Dispose() => staging.Dispose();

    [GeneratedRegex(@"((^|[\W_])(?i:id|key|no|nr|num|ref|pk)|\p{Ll}(I[Dd]|Key|No|Nr|Num|Ref)|(?i:.{4}id|number|code|[gu]uid)|#)\.?$|^(?i:id)[\W_]")]
    private static partial Regex KeyName();

    /// <summary>The first column that is named like a key, and has a different value in every row.</summary>
    private string? FindLikelyKey() => file.Columns
        .Where((name, i) => KeyName().IsMatch(name) && longest[i] is > 0 and <= Limits.IdLength)
        .FirstOrDefault(name => database.Scalar<long>($"SELECT COUNT_BIG(DISTINCT {SqlName.Quote(name)}) FROM {staging.Name};") == RowCount);

    private string Definition(string column, int index) => index == idIndex
        ? $"{SqlName.Quote(column)} {StagingTable.TextType(Limits.IdLength)} NOT NULL PRIMARY KEY"
        : $"{SqlName.Quote(column)} {StagingTable.TextType(longest[index] <= LongestShortText ? LongestShortText : null)} NULL";

    private string?[] Identified(Row row)
    {
        RowCount++;
        for (int i = 0; i < row.Cells.Length; i++)
        {
            longest[i] = Math.Max(longest[i], row.Cells[i]?.Length ?? 0);
        }

        if (IsNumbered)
        {
            return [.. row.Cells, RowCount.ToString(CultureInfo.InvariantCulture)];
        }

        return row.Cells[idIndex] switch
        {
            null => throw InputException.At(file.Path, row.Line, $"the id ('{columns[idIndex]}') is missing. Every row needs one."),
            { Length: > Limits.IdLength } => throw InputException.At(file.Path, row.Line, $"the id is over {Limits.IdLength} characters."),
            _ => row.Cells,
        };
    }

    /// <summary>The database finds a repeat without our holding every id; only then is the file read again, for the lines.</summary>
    private void RefuseRepeatedId()
    {
        string id = SqlName.Quote(columns[idIndex]);
        if (IsNumbered || database.Scalar<string>($"SELECT TOP (1) {id} FROM {staging.Name} GROUP BY {id} HAVING COUNT(*) > 1 ORDER BY {id};")
            is not { } repeated)
        {
            return;
        }

        long[] lines = [.. file.Rows(quietly: true).Where(row => row.Cells[idIndex] == repeated).Select(row => row.Line).Take(2)];
        throw InputException.At(file.Path, lines[^1],
            $"the id '{repeated}' is repeated from line {lines[0]}. Make the ids unique, or choose another column with --id.");
    }
}
