using ER.Cli.Input;

namespace ER.Cli.Evaluation;

/// <summary>True pairs in a table: left_id and right_id, perhaps with sources and is_match, or any two columns.</summary>
internal static class PairTable
{
    public static IEnumerable<TruePair> Read(InputFile file, Action<string> note)
    {
        var table = new TableFile(file, new ReadSettings { Note = note });
        int leftSource = Find(table, "LeftSource");
        int rightSource = Find(table, "RightSource");
        int isMatch = Find(table, "IsMatch");
        (int leftId, int rightId) = (Find(table, "LeftId"), Find(table, "RightId")) switch
        {
            ( >= 0, >= 0) named => named,
            _ when table.Columns.Count == 2 => (0, 1),
            _ => throw InputException.In(file.Path,
                $"true pairs need the columns left_id and right_id, or just two columns. It has: {string.Join(", ", table.Columns)}."),
        };

        foreach (Row row in table.Rows())
        {
            if (row.Cells[leftId] is not { } left || row.Cells[rightId] is not { } right)
            {
                throw InputException.At(file.Path, row.Line, "a true pair needs two ids.");
            }

            string? label = isMatch < 0 ? "1" : row.Cells[isMatch];
            if (label is not ("0" or "1"))
            {
                throw InputException.At(file.Path, row.Line, $"{table.Columns[isMatch]} must be 0 or 1.");
            }

            if (label == "1")
            {
                yield return new TruePair(
                    row.Cells.ElementAtOrDefault(leftSource), left, row.Cells.ElementAtOrDefault(rightSource), right);
            }
        }
    }

    private static int Find(TableFile table, string column) => table.Columns.ToList().FindIndex(name =>
        name.Replace("_", "", StringComparison.Ordinal).Equals(column, StringComparison.OrdinalIgnoreCase));
}
