using ER.Deployment;
using Testcontainers.MsSql;

namespace ER.Tests;

/// <summary>The server that the environment names for the suite. With none named, the tests connect to nothing.</summary>
public static class TestServer
{
    public const string NoServer = "Needs a server: set ER_TEST_SERVER to a connection string, or ER_TEST_IMAGE to a SQL Server image.";

    private static readonly Lazy<string> Connection = new(() => Setting("ER_TEST_SERVER") ?? StartContainer(Setting("ER_TEST_IMAGE")!));

    public static bool IsConfigured => (Setting("ER_TEST_SERVER") ?? Setting("ER_TEST_IMAGE")) is not null;

    /// <summary>An Npgsql connection string for the PostgreSQL side, which says that the server is Babelfish.</summary>
    public static string? BabelfishPostgres => IsConfigured ? Setting("ER_TEST_BABELFISH") : null;

    public static bool IsBabelfish => BabelfishPostgres is not null;

    /// <summary>The unpacked tSQLt release to use instead of the stand-in.</summary>
    public static string? TSqltDirectory => IsConfigured ? Setting("ER_TEST_TSQLT") : null;

    /// <summary>Skips the calling test when there is no server.</summary>
    public static string ConnectionString
    {
        get
        {
            Assert.SkipUnless(IsConfigured, NoServer);
            return Connection.Value;
        }
    }

    public static void SkipUnlessSqlServer()
    {
        Assert.SkipUnless(IsConfigured, NoServer);
        Assert.SkipWhen(IsBabelfish, "Needs Microsoft SQL Server.");
    }

    internal static SqlServerDatabase Open() => SqlServerDatabase.Open(ConnectionString);

    private static string? Setting(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    /// <summary>Testcontainers removes the container when this process ends.</summary>
    private static string StartContainer(string image)
    {
        MsSqlContainer container = new MsSqlBuilder(image).Build();
        Task.Run(() => container.StartAsync()).GetAwaiter().GetResult();
        return container.GetConnectionString();
    }
}
