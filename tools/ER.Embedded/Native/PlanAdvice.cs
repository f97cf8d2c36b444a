namespace ER.Embedded;

/// <summary>What the translation of a statement has learnt that bears on how to run it.</summary>
/// <param name="Sizes">The rough sizes of its tables, for which one plan will do. Null if its plan must not be kept.</param>
/// <param name="SplitsScans">Whether threads should share its scans by vectors, since it has too few groups of rows to go round.</param>
internal readonly record struct PlanAdvice(string? Sizes, bool SplitsScans);
