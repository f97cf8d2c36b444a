using System.Globalization;
using System.Reflection;

namespace ER.Embedded.Tests;

/// <summary>
/// Gives each test an empty database, and results as short strings: commas between values, semicolons between rows.
/// </summary>
public abstract class EngineTest : IDisposable
{
    protected const string Bin2 = "COLLATE Latin1_General_100_BIN2";

    protected static readonly EmbeddedOptions Options = new()
    {
        Threads = 1,
        Assemblies = new Dictionary<string, Assembly> { ["Tests"] = typeof(EngineTest).Assembly },
    };

    protected static CancellationToken Token => TestContext.Current.CancellationToken;

    protected EmbeddedDatabase Database { get; } = EmbeddedDatabase.Open(Options);

    public void Dispose()
    {
        Database.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Show(IEnumerable<object?[]> rows) =>
        string.Join(';', rows.Select(row => string.Join(',', row.Select(Show))));

    protected void Run(params string[] batches) => Array.ForEach(batches, batch => Database.Execute(batch));

    protected string Rows(string batch) => Show(Database.Query(batch).Rows);

    protected DatabaseException Fails(int number, string batch)
    {
        DatabaseException error = Assert.Throws<DatabaseException>(() => Database.Execute(batch));
        Assert.True(error.Number == number, $"Expected error {number}, but got {error.Number}: {error.Message}");
        return error;
    }

    private static string Show(object? value) => value switch
    {
        null => "NULL",
        bool bit => bit ? "1" : "0",
        byte[] bytes => "0x" + Convert.ToHexString(bytes),
        DateTime moment => moment.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
