namespace ER.Embedded;

/// <summary>What one statement cost.</summary>
/// <param name="Procedure">
/// The procedure as schema.name, or null in a batch. Dynamic SQL counts towards the line that ran it.
/// </param>
public readonly record struct StatementTiming(string? Procedure, int Line, TimeSpan Elapsed, long Rows);
