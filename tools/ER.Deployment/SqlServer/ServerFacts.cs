using ER.Data;

namespace ER.Deployment;

/// <summary>What the installer needs to know of a server, a database and a login. The defaults describe one that is ready.</summary>
public sealed record ServerFacts
{
    internal const string RowVersioningIsOn =
        "EXISTS (SELECT 1 FROM sys.databases WHERE name = DB_NAME() AND is_read_committed_snapshot_on = 1)";

    private const int AzureSqlDatabase = 5;
    private const int ManagedInstance = 8;
    private const int FabricSqlDatabase = 12;

    public int MajorVersion { get; init; } = Preflight.OldestMajorVersion;

    /// <summary>Azure's engines and Babelfish report the version of 2014, whatever they can do.</summary>
    public bool IsVersionless { get; init; }

    /// <summary>The name of the platform, when it is one that cannot load assemblies.</summary>
    public string? PlatformWithoutClr { get; init; }

    public string Database { get; init; } = "";

    public int CompatibilityLevel { get; init; } = Preflight.LowestCompatibilityLevel;

    public bool IsDatabaseOwner { get; init; } = true;

    /// <summary>Whether schema er or er_internal exists, though ER was never installed.</summary>
    public bool AreSchemasTaken { get; init; }

    /// <summary>Whether the journal exists but is empty, as it is after a dacpac's publication that failed.</summary>
    public bool IsHalfInstalled { get; init; }

    /// <summary>Whether READ_COMMITTED_SNAPSHOT is on.</summary>
    public bool HasRowVersioning { get; init; } = true;

    public bool IsClrEnabled { get; init; } = true;

    /// <summary>Also true when the server asks for no trust, or when this login may not see what it trusts.</summary>
    public bool MayLoadAssembly { get; init; } = true;

    public bool CanAlterSettings { get; init; }

    public bool CanControlServer { get; init; }

    internal static ServerFacts Read(IDatabase server, ClrAssembly? assembly)
    {
        int edition = server.Scalar<int>("SELECT CAST(SERVERPROPERTY('EngineEdition') AS int);");
        string version = server.Scalar<string>("SELECT CAST(SERVERPROPERTY('ProductVersion') AS nvarchar(128));")!;
        bool isBabelfish = Holds(server, "SERVERPROPERTY('BabelfishVersion') IS NOT NULL");
        var facts = new ServerFacts
        {
            MajorVersion = Version.Parse(version).Major,
            IsVersionless = isBabelfish || edition is AzureSqlDatabase or ManagedInstance or FabricSqlDatabase,
            PlatformWithoutClr = isBabelfish ? "Babelfish for PostgreSQL" : NamePlatformWithoutClr(server, edition),
            Database = server.Scalar<string>("SELECT DB_NAME();")!,
            CompatibilityLevel = server.Scalar<int>("SELECT compatibility_level FROM sys.databases WHERE name = DB_NAME();"),
            IsDatabaseOwner = Holds(server, "USER_NAME() = N'dbo' OR IS_MEMBER(N'db_owner') = 1"),
            AreSchemasTaken = Holds(
                server,
                $"OBJECT_ID(N'{Journal.Table}') IS NULL AND COALESCE(SCHEMA_ID(N'er'), SCHEMA_ID(N'er_internal')) IS NOT NULL"),
            HasRowVersioning = Holds(server, RowVersioningIsOn),
        };
        if (facts.IsDatabaseOwner && Holds(server, $"OBJECT_ID(N'{Journal.Table}') IS NOT NULL"))
        {
            facts = facts with { IsHalfInstalled = Holds(server, $"NOT EXISTS (SELECT 1 FROM {Journal.Table})") };
        }

        if (assembly is null || facts.PlatformWithoutClr is not null)
        {
            return facts;
        }

        return facts with
        {
            IsClrEnabled = IsSwitchedOn(server, "clr enabled"),
            MayLoadAssembly = !IsSwitchedOn(server, "clr strict security")
                || !HasServerPermission(server, "VIEW SERVER STATE")
                || Holds(server, AssemblySql.IsTrusted(assembly)),
            CanAlterSettings = HasServerPermission(server, "ALTER SETTINGS"),
            CanControlServer = HasServerPermission(server, "CONTROL SERVER"),
        };
    }

    private static string? NamePlatformWithoutClr(IDatabase server, int edition) => edition switch
    {
        AzureSqlDatabase => "Azure SQL Database",
        FabricSqlDatabase => "SQL database in Microsoft Fabric",
        _ when Holds(server, "DB_ID(N'rdsadmin') IS NOT NULL") => "Amazon RDS for SQL Server",
        _ => null,
    };

    private static bool IsSwitchedOn(IDatabase server, string setting) =>
        Holds(server, $"EXISTS (SELECT 1 FROM sys.configurations WHERE name = N'{setting}' AND CAST(value_in_use AS int) = 1)");

    private static bool HasServerPermission(IDatabase server, string permission) =>
        Holds(server, $"HAS_PERMS_BY_NAME(NULL, NULL, N'{permission}') = 1");

    private static bool Holds(IDatabase server, string condition) =>
        server.Scalar<int>($"SELECT CASE WHEN {condition} THEN 1 ELSE 0 END;") == 1;
}
