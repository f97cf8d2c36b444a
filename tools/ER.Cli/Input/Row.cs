namespace ER.Cli.Input;

/// <summary>A row of a file, with null for an empty cell.</summary>
/// <param name="Line">The line or worksheet row on which it starts, from 1.</param>
internal readonly record struct Row(long Line, string?[] Cells)
{
    public int FilledCount
    {
        get
        {
            int count = 0;
            foreach (string? cell in Cells)
            {
                count += cell is null ? 0 : 1;
            }

            return count;
        }
    }

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell is null);

    /// <summary>A cell's text without the spaces or NUL padding around it, or null when nothing is left.</summary>
    public static string? Clean(string? text) => text?.TrimEnd('\0').Trim() is { Length: > 0 } trimmed ? trimmed : null;
}
