namespace ER.Cli.Evaluation;

/// <summary>Two records that are one entity. A source is null where the file does not say.</summary>
internal readonly record struct TruePair(string? LeftSource, string LeftId, string? RightSource, string RightId);
