using ER.Deployment;
using Microsoft.Data.SqlClient;

namespace ER.Tests;

/// <summary>An empty database of its own on the test server. Creating one skips the calling test when there is no server.</summary>
public sealed class ScratchDatabase : IDisposable
{
    /// <summary>Creating and dropping databases, and trusting the assembly, contend for the whole server.</summary>
    private static readonly Lock ServerWide = new();

    private ScratchDatabase(string name)
    {
        Name = name;
        ConnectionString = new SqlConnectionStringBuilder(TestServer.ConnectionString) { InitialCatalog = name }.ConnectionString;
    }

    public string Name { get; }

    public string ConnectionString { get; }

    public static ScratchDatabase Create()
    {
        var scratch = new ScratchDatabase("er_test_" + Guid.NewGuid().ToString("N")[..12]);

        // A collation that is neither ours nor tempdb's, so that SQL Server reports every comparison that leaves it to chance.
        string collation = TestServer.IsBabelfish ? "" : " COLLATE Latin1_General_100_CI_AS";
        lock (ServerWide)
        {
            using SqlServerDatabase server = TestServer.Open();
            server.Execute($"CREATE DATABASE {scratch.Name}{collation};");
            if (TestServer.IsBabelfish)
            {
                BabelfishFunctions.AdaptCatalog(scratch.Name);
            }
        }

        return scratch;
    }

    /// <summary>Runs work that changes the server itself, apart from all other such work.</summary>
    public static void ChangeServer(Action work)
    {
        lock (ServerWide)
        {
            work();
        }
    }

    public SqlServerDatabase Open() => SqlServerDatabase.Open(ConnectionString);

    /// <summary>Runs the real installer.</summary>
    public IReadOnlyList<InstallStep> Install(Product product)
    {
        Product installable = Prepare(product);
        lock (ServerWide)
        {
            return new ServerInstaller(ConnectionString, installable) { ConfigureServer = true }.Install();
        }
    }

    /// <summary>
    /// The product as this server can take it. Babelfish has no CLR, so there the schemas are created now, the bridge supplies the
    /// functions, and the rest of the product is returned.
    /// </summary>
    public Product Prepare(Product product)
    {
        if (!TestServer.IsBabelfish)
        {
            return product;
        }

        Product withoutClr = product with
        {
            Assembly = null,
            Migrations = [.. product.Migrations.Select(BabelfishMigrations.AddingOneColumnAtATime)],
            Modules = [.. product.Modules.Where(module => !module.IsClrFunction).Select(WithOwnLocks)],
            Security = [.. product.Security.Select(script => WithBabelfishGrants(script, product))],
        };
        using SqlServerDatabase session = Open();
        if (product.Assembly is not null && session.Scalar<int?>("SELECT SCHEMA_ID(N'er');") is null)
        {
            Install(withoutClr with { Migrations = [product.Migrations[0]], Modules = [], Security = [] });
            BabelfishFunctions.Create(Name, product.Modules.Where(module => module.IsClrFunction));
        }

        return withoutClr;
    }

    public void Dispose()
    {
        lock (ServerWide)
        {
            using SqlServerDatabase server = TestServer.Open();
            if (TestServer.IsBabelfish)
            {
                BabelfishFunctions.Drop(Name);
            }
            else
            {
                server.Execute($"ALTER DATABASE {Name} SET SINGLE_USER WITH ROLLBACK IMMEDIATE;");
            }

            server.Execute($"DROP DATABASE {Name};");
        }
    }

    /// <summary>Babelfish's application locks span its databases, so tests that run side by side would keep each other out.</summary>
    private Script WithOwnLocks(Script module) => module with { Text = module.Text.Replace("CONCAT(N'er ', @Kind", $"CONCAT(N'{Name} ', @Kind") };

    /// <summary>Babelfish has no VIEW DEFINITION permission, and wants EXECUTE, not SELECT, on a table-valued function.</summary>
    private static Script WithBabelfishGrants(Script script, Product product)
    {
        string text = string.Join("\nGO\n", script.Batches.Where(batch => !batch.Contains("GRANT VIEW DEFINITION")));
        foreach (Script function in product.Modules.Where(module => module.Kind == ScriptKind.Function))
        {
            text = text.Replace($"GRANT SELECT ON {function.Name} ", $"GRANT EXECUTE ON {function.Name} ");
        }

        return script with { Text = text };
    }
}
