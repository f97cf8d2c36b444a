using ER.Tests.Cli;

namespace ER.Tests.Operations;

/// <summary>The sample customers as the table dbo.Customer, resolved by the job "customers".</summary>
public static class Warehouse
{
    public const string Resolve = "EXEC er.Resolve @Job = N'customers', @Table = N'dbo.Customer';";

    private static readonly string[] PublishedViews = ["er.Entities", "er.Links", "er.GoldenValues", "er.EntityHistory", "er.ReviewQueue"];

    /// <summary>The rows of the sample, without its header.</summary>
    public static IReadOnlyList<string[]> Customers { get; } = [.. Workspace.ParseCsv(File.ReadAllText(Workspace.Sample)).Skip(1)];

    public static void CreateCustomers(this IDatabase database, IEnumerable<string[]> rows, string table = "dbo.Customer")
    {
        database.Execute($"""
            CREATE TABLE {table}
            (
                id nvarchar(20) NOT NULL PRIMARY KEY, first_name nvarchar(100), last_name nvarchar(100), email nvarchar(100),
                phone nvarchar(100), street nvarchar(100), city nvarchar(100), zip nvarchar(100), birth_date nvarchar(100)
            );
            """);
        database.AddCustomers(rows, table);
    }

    public static void AddCustomers(this IDatabase database, IEnumerable<string[]> rows, string table = "dbo.Customer") =>
        database.BulkInsert(table, rows.Select(row => row.ToArray<object?>()), TestContext.Current.CancellationToken);

    /// <summary>A row of the table's shape for someone who is not in the sample.</summary>
    public static string[] Newcomer(string id, string street = "14 Quarry Lane") =>
        [id, "Zebulon", "Quixley", "zq@example.org", "555-867-5309", street, "Ulverston", "90210", "1931-03-07"];

    public static Dictionary<string, long> EntityIds(this IDatabase database, string job = "customers") =>
        database.Query("SELECT RecordId, EntityId FROM er.Entities WHERE Job = @Job;", ("@Job", job))
            .Rows.ToDictionary(row => (string)row[0]!, row => (long)row[1]!);

    /// <summary>Every row of the published views, in a fixed order.</summary>
    public static List<string> Results(this IDatabase database) =>
    [
        .. PublishedViews.SelectMany(view => database.Lines($"SELECT * FROM {view};").Select(line => $"{view} {line}")).Order(StringComparer.Ordinal),
    ];

    public static List<string> Lines(this IDatabase database, string query) =>
        [.. database.Query(query).Rows.Select(row => string.Join(' ', row))];

    public static List<string> LastSteps(this IDatabase database) =>
        database.Lines("SELECT Step FROM er.RunSteps WHERE RunId = (SELECT MAX(RunId) FROM er.Runs) ORDER BY StepNumber;");

    /// <summary>The pairs of ids that share an entity.</summary>
    public static HashSet<(string, string)> Pairs(this Dictionary<string, long> entityIds) =>
    [
        .. from entity in entityIds.GroupBy(record => record.Value, record => record.Key)
           from left in entity
           from right in entity
           where string.CompareOrdinal(left, right) < 0
           select (left, right),
    ];

    /// <summary>Each column of ER's tables, as the catalogue has it.</summary>
    public static List<(string Table, string Column, string Type)> OwnColumns(this IDatabase database) =>
    [
        .. database.Query("""
            SELECT t.name, c.name, TYPE_NAME(c.system_type_id)
            FROM sys.tables AS t
            JOIN sys.columns AS c ON c.object_id = t.object_id
            WHERE SCHEMA_NAME(t.schema_id) = N'er_internal';
            """).Rows.Select(row => ((string)row[0]!, (string)row[1]!, (string)row[2]!)),
    ];
}
