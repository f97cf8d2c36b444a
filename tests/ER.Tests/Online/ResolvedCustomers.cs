using System.Text.Json;
using ER.Data;
using ER.Tests.Cli;
using ER.Tests.Operations;

namespace ER.Tests.Online;

/// <summary>The sample resolved without every eighth row. Those rows are in dbo.Arrival, for tests that only read.</summary>
public sealed class ResolvedCustomers : IDisposable
{
    private static readonly string[] Header = File.ReadLines(Workspace.Sample).First().Split(',');

    public ResolvedCustomers()
    {
        Database.CreateCustomers(Warehouse.Customers.Except(Arrivals));
        Database.CreateCustomers(Arrivals, "dbo.Arrival");
        Database.Execute(Warehouse.Resolve);
    }

    public static IReadOnlyList<string[]> Arrivals { get; } = [.. Warehouse.Customers.Where((_, index) => index % 8 == 7)];

    public TestDatabase Database { get; } = TestDatabase.Create();

    public static string Json(string[] row) => JsonSerializer.Serialize(Header.Zip(row).ToDictionary());

    public void Dispose() => Database.Dispose();
}
