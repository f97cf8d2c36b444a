using System.Text.RegularExpressions;

namespace ER.Cli.Input;

/// <summary>Tells the notes below a table from its last records. A row that could be either stays a record.</summary>
/// <param name="idIndex">The id's column, or -1.</param>
/// <param name="skippedLines">Lines that were left out without being empty, and so set nothing apart.</param>
internal sealed partial class Footnotes(int columns, int idIndex, IReadOnlySet<long> skippedLines)
{
    private const int MostRows = 100;

    /// <summary>Holds each sparse row back until a full one shows that the table goes on.</summary>
    /// <param name="rows">Without the empty ones, which show as gaps in the lines.</param>
    public IEnumerable<Row> Remove(IEnumerable<Row> rows, Action<Row> onNote)
    {
        var held = new Queue<Row>();
        Row? last = null;
        foreach (Row row in rows)
        {
            held.Enqueue(row);
            int keep = last is not null && IsSparse(row) ? MostRows : 0;
            while (held.Count > keep)
            {
                last = held.Dequeue();
                yield return last.Value;
            }
        }

        while (held.Count > 0 && !AreNotes(held, last!.Value))
        {
            last = held.Dequeue();
            yield return last.Value;
        }

        held.ToList().ForEach(onNote);
    }

    private static bool IsProse(Row row) => row.Cells.Any(cell => cell is not null && Prose().IsMatch(cell));

    private static (bool HasSpace, bool HasDigit) Shape(string id) => (id.Any(char.IsWhiteSpace), id.Any(char.IsDigit));

    private static long LastLine(Row row) => row.Line + row.Cells.Sum(cell => cell.AsSpan().Count('\n'));

    /// <summary>A label with its colon, a footnote's mark, or four words or more.</summary>
    [GeneratedRegex(@":( |$)|^[*†©]|^(\S+\s+){3}\S")]
    private static partial Regex Prose();

    private bool IsSparse(Row row) => row.FilledCount is var filled && filled < columns && (filled <= 2 || filled * 2 <= columns);

    private string? IdOf(Row row) => row.Cells.ElementAtOrDefault(idIndex);

    private bool AreNotes(Queue<Row> rows, Row lastRecord)
    {
        Row first = rows.Peek();
        bool isSetApart = first.Line > LastLine(lastRecord) + 1 && !skippedLines.Contains(first.Line - 1);
        if (idIndex < 0 || IdOf(lastRecord) is not { } lastId)
        {
            return isSetApart && rows.Any(IsProse);
        }

        return rows.All(row => IdOf(row) is not { } id || Shape(id) != Shape(lastId))
            && (isSetApart || (IdOf(first) is { } text ? Prose().IsMatch(text) : idIndex > 0 && first.Cells[0] is { } label && label.Contains(':', StringComparison.Ordinal)));
    }
}
