namespace ER.Data;

/// <summary>A T-SQL error, with SQL Server's number for it and the place that raised it.</summary>
public sealed class DatabaseException(int number, string message, string? procedure = null, int line = 0, Exception? cause = null)
    : Exception(message, cause)
{
    public int Number { get; } = number;

    public string? Procedure { get; } = procedure;

    public int Line { get; } = line;
}
