namespace ER.Cli;

/// <summary>The largest input accepted. docs/files.md states the same figures.</summary>
internal static class Limits
{
    /// <summary>Inside SQL Server's 1,024 columns a table, with room for a row number.</summary>
    public const int Columns = 1_000;

    public const int ValueLength = 1_000_000;

    /// <summary>Characters in one row, which bounds the memory that a file without line breaks can take.</summary>
    public const int RowLength = 16_000_000;

    public const int IdLength = 400;

    /// <summary>Of a source, job, table or column.</summary>
    public const int NameLength = 128;

    /// <summary>Rows that are not empty, among which the header is looked for.</summary>
    public const int RowsAboveHeader = 20;
}
