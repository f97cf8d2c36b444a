namespace ER.Benchmarks;

/// <summary>Prints each row as soon as it is measured. The first column is a name, and the others are figures.</summary>
internal sealed class MarkdownTable
{
    private const int NameWidth = 24;

    private readonly int[] widths;

    public MarkdownTable(params string[] headings)
    {
        widths = [.. headings.Select((heading, column) => Math.Max(heading.Length, column == 0 ? NameWidth : 6))];
        Add(headings);
        Add([.. widths.Select((width, column) => column == 0 ? new string('-', width) : new string('-', width - 1) + ":")]);
    }

    /// <summary>Cells that are null, or left off the end, stay empty.</summary>
    public void Add(params string?[] cells)
    {
        IEnumerable<string> padded = widths.Select((width, column) =>
        {
            string cell = cells.ElementAtOrDefault(column) ?? "";
            return column == 0 ? cell.PadRight(width) : cell.PadLeft(width);
        });
        Console.WriteLine($"| {string.Join(" | ", padded)} |");
    }
}
