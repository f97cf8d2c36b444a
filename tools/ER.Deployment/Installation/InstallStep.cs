namespace ER.Deployment;

/// <summary>One change to a database, described for a person.</summary>
public sealed record InstallStep(string Description, params IReadOnlyList<string> Batches);
