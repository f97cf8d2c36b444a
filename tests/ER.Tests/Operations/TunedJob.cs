namespace ER.Tests.Operations;

/// <summary>A development database whose job was told something of every kind, and a production one with the same rows under another name.</summary>
public sealed class TunedJob : IDisposable
{
    public const string Renaming = """{"dbo.Customer": "dbo.Client"}""";

    public TunedJob()
    {
        List<string[]> rows = [.. Warehouse.Customers.OrderBy(row => row[2], StringComparer.Ordinal).Take(150)];
        Ids = [.. rows.Select(row => row[0])];
        Development.CreateCustomers(rows);
        Development.Execute(
            """
            EXEC er.LoadTable N'dbo.Customer', N'dbo.Customer';
            EXEC er.AddSynonym N'Zeb', N'Zebulon', N'GivenName';
            EXEC er.AddSynonym N'Cooperativa', @Kind = N'LegalForm';
            EXEC er.CreateJob N'customers';
            EXEC er.AddSource N'customers', N'dbo.Customer';
            EXEC er.SetOption N'customers', N'Threshold', N'0.6';
            EXEC er.SetOption N'customers', N'Role', N'Ignore', N'dbo.Customer', N'zip';
            EXEC er.SetOption N'customers', N'Placeholders', @Odd, NULL, N'email';
            EXEC er.AddBlockingKey N'customers', N'name', N'last_name', N'Prefix', 4;
            EXEC er.AddBlockingKey N'customers', N'name', N'first_name', N'Initials';
            EXEC er.AddMatchingKey N'customers', N'phone', NULL, 0.8;
            EXEC er.SetRule N'customers', 3, 7.25;
            EXEC er.Block N'customers', N'SortedNeighborhood', @Window = 4, @Key = N'name';
            EXEC er.Block N'customers', N'MinHash', @Jaccard = 0.7, @Append = 1;
            EXEC er.Score N'customers';
            SELECT TOP (200) LeftId, RightId, 0 AS IsMatch INTO dbo.Label FROM er.CandidatePairs ORDER BY Score DESC, LeftId, RightId;
            EXEC er.Train N'customers', N'dbo.Label';
            EXEC er.ApplyStrategy N'customers', N'Threshold', 0.3, 0.7;
            EXEC er.Decide N'customers', @First, @Last, 1, @DecidedBy = N'Zoë';
            EXEC er.Decide N'customers', @Second, @First, 0;
            EXEC er.Decide N'customers', @Second, @Third, 0;
            EXEC er.Decide N'customers', @Second, @Third, NULL;
            EXEC er.Resolve N'customers';
            """,
            ("@Odd", "\"none\"|a\\b|ü\n𠮷"), ("@First", Ids[0]), ("@Second", Ids[1]), ("@Third", Ids[2]), ("@Last", Ids[^1]));
        Json = Export(Development, "customers");

        // Another source comes first, so that no internal key is the same in the two databases.
        Production.CreateCustomers([Warehouse.Newcomer("x")], "dbo.Other");
        Production.CreateCustomers(rows, "dbo.Client");
        Production.Execute("EXEC er.LoadTable N'other', N'dbo.Other'; EXEC er.LoadTable N'dbo.Client', N'dbo.Client';");
    }

    public TestDatabase Development { get; } = TestDatabase.Create();

    public TestDatabase Production { get; } = TestDatabase.Create();

    public string[] Ids { get; }

    public string Json { get; }

    public static string Export(IDatabase database, string job, bool withDecisions = true) =>
        database.Scalar<string>("EXEC er.ExportJob @Job, @Decisions;", ("@Job", job), ("@Decisions", withDecisions))!;

    public void Import(string job, string? json, string? sources = Renaming) =>
        Production.Execute("EXEC er.ImportJob @Job, @Json, @Sources;", ("@Job", job), ("@Json", json), ("@Sources", sources));

    public void Dispose()
    {
        Development.Dispose();
        Production.Dispose();
    }
}
