namespace ER.Tests.Cli;

/// <summary>The sample, resolved once into a database file for the tests that only read the outcome.</summary>
public sealed class ResolvedSample : IDisposable
{
    public ResolvedSample() => Outcome = Workspace.Succeed(
        "resolve", Workspace.Sample, "--truth", Workspace.SampleTruth, "--out", Workspace.PathOf("out"), "--db", Database, "--timings");

    public Workspace Workspace { get; } = new();

    public Workspace.Outcome Outcome { get; }

    public string Database => Workspace.PathOf("er.db");

    /// <summary>The ids of each entity, in a form that does not depend on how entities are numbered.</summary>
    public static List<string> Groups(List<string[]> entities) =>
        [.. entities.Skip(1).GroupBy(row => row[2], row => row[1]).Select(ids => string.Join(' ', ids.Order())).Order()];

    public void Dispose() => Workspace.Dispose();
}

[CollectionDefinition(nameof(ResolvedSample))]
public sealed class UsesResolvedSample : ICollectionFixture<ResolvedSample>;
