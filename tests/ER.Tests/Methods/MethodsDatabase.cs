namespace ER.Tests.Methods;

/// <summary>One database for a class of tests, each of which makes jobs of its own.</summary>
public sealed class MethodsDatabase : IDisposable
{
    public TestDatabase Database { get; } = TestDatabase.Create();

    public void Dispose() => Database.Dispose();
}
