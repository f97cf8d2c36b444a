namespace ER.Cli.Input;

/// <summary>Finds the header among a file's first rows, and gives every column a usable name.</summary>
internal static class Header
{
    /// <summary>The index of the header in the first rows that are not empty. Rows above it are a title.</summary>
    public static int Find(IReadOnlyList<Row> rows, string idColumn)
    {
        // Judged by rows of the usual width, so that one row with too many fields cannot make the header look like a title.
        int fullest = rows.Reverse().GroupBy(row => row.Cells.Length).MaxBy(width => width.Count())!.Max(row => row.FilledCount);
        int candidates = Math.Min(rows.Count, Limits.RowsAboveHeader + 1);
        int guess = Enumerable.Range(0, candidates).FirstOrDefault(index => !IsTitle(rows[index], fullest));

        // Notes can fill too many cells for a title. They show themselves when a full row of names follows.
        guess = Enumerable.Range(guess, candidates - guess).FirstOrDefault(
            index => rows[index].FilledCount >= fullest && LooksLikeNames(rows[index]) && AreNotesAbove(rows, index, fullest),
            guess);

        // A wordy title can pass for a header, but not when a fuller row below it names the id column.
        return Enumerable.Range(0, candidates).FirstOrDefault(
            index => rows[index].Cells.Contains(idColumn, StringComparer.OrdinalIgnoreCase)
                && (rows[index].FilledCount > 1 || rows[index].Cells.Length >= fullest)
                && rows.Take(index).All(above => above.FilledCount < rows[index].FilledCount),
            guess);
    }

    /// <summary>Blank names become column_3, and repeats name_2. Case is ignored, as most databases ignore it.</summary>
    public static List<string> Names(IReadOnlyList<string?> cells)
    {
        string?[] written = [.. cells.Select(Tidy)];
        var reserved = new HashSet<string>(written.OfType<string>(), StringComparer.OrdinalIgnoreCase);
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var names = new List<string>();
        foreach (string? name in written)
        {
            names.Add(name is not null && used.Add(name) ? name : UniqueName.Add(name ?? $"column_{names.Count + 1}", reserved));
        }

        return names;
    }

    /// <summary>The first cell that is unlikely as a name: one with no letter, an e-mail address, or NULL.</summary>
    public static string? FirstValue(Row header) => header.Cells.OfType<string>().FirstOrDefault(
        cell => cell is "NULL" || cell.IndexOf('@', StringComparison.Ordinal) > 0 || (cell.Any(char.IsDigit) && !cell.Any(char.IsLetter)));

    private static bool LooksLikeNames(Row row) =>
        FirstValue(row) is null && !row.Cells.Any(cell => cell is [.., ':']) && row.Cells.OfType<string>().Distinct().Count() == row.FilledCount;

    /// <summary>Whether an empty row sets the rows above apart from a table, or each of them is a title or has a label.</summary>
    private static bool AreNotesAbove(IReadOnlyList<Row> rows, int index, int fullest)
    {
        bool isSetApart = index > 0 && index + 1 < rows.Count
            && rows[index - 1].Line + 1 < rows[index].Line && rows[index].Line + 1 == rows[index + 1].Line;
        return rows.Take(index).All(
            above => IsTitle(above, fullest) || above.Cells.Any(cell => cell is [.., ':']) || (isSetApart && above.FilledCount < fullest));
    }

    private static bool IsTitle(Row row, int fullest) =>
        (row.FilledCount * 2 < fullest && (row.FilledCount <= 2 || row.Cells.Length < fullest))
        || (row.FilledCount == 1 && fullest == 2 && row.Cells[0] is not null);

    /// <summary>A name wrapped over lines in a spreadsheet cell is one name.</summary>
    private static string? Tidy(string? cell) =>
        cell?.Trim('\uFEFF').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words
            ? UniqueName.Shorten(string.Join(' ', words), Limits.NameLength)
            : null;
}
