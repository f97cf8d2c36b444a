using ER.Data;

namespace ER.Deployment;

/// <summary>Installs or upgrades ER in the database that a connection string names.</summary>
public sealed class ServerInstaller(string connectionString, Product product)
{
    /// <summary>Whether the installer may turn on 'clr enabled' and trust the assembly, which affect the whole server.</summary>
    public bool ConfigureServer { get; init; }

    /// <summary>Receives each warning, and a line as each step starts.</summary>
    public Action<string> Progress { get; init; } = _ => { };

    /// <summary>What <see cref="Install"/> would do. Changes nothing.</summary>
    /// <exception cref="DeploymentException">The installation would fail, for every reason that can be known beforehand.</exception>
    public IReadOnlyList<InstallStep> Plan()
    {
        using var server = SqlServerDatabase.Open(connectionString);
        (List<InstallStep> serverSteps, List<InstallStep> databaseSteps) = Plan(server);
        return [.. serverSteps, .. databaseSteps];
    }

    /// <summary>Brings the database to this release in one transaction, and returns what that took.</summary>
    public IReadOnlyList<InstallStep> Install(CancellationToken cancellation = default)
    {
        using var server = SqlServerDatabase.Open(connectionString);
        (List<InstallStep> serverSteps, List<InstallStep> databaseSteps) = Plan(server);

        // RECONFIGURE is not allowed in a transaction.
        foreach (InstallStep step in serverSteps)
        {
            Progress(step.Description);
            server.Run(step.Batches.Single(), [], null, cancellation);
        }

        if (databaseSteps.Count > 0)
        {
            AtomicUpgrade.Run(connectionString, databaseSteps, Progress, cancellation);
        }

        return [.. serverSteps, .. databaseSteps];
    }

    private static HashSet<string> ReadExistingModules(IDatabase server) =>
    [
        .. server.Query("""
            SELECT s.name, o.name
            FROM sys.objects AS o
            JOIN sys.schemas AS s ON s.schema_id = o.schema_id
            WHERE s.name IN (N'er', N'er_internal');
            """).Rows.Select(row => $"{row[0]}.{row[1]}"),
    ];

    private (List<InstallStep> Server, List<InstallStep> Database) Plan(IDatabase server)
    {
        ServerFacts facts = ServerFacts.Read(server, product.Assembly);
        List<string> problems = [.. Preflight.Problems(facts, ConfigureServer, needsClr: product.Assembly is not null)];
        Journal journal = facts.IsDatabaseOwner ? Journal.Read(server) : new Journal([]);
        problems.AddRange(journal.Objections(product));
        if (problems.Count > 0)
        {
            throw new DeploymentException(problems);
        }

        foreach (string warning in Preflight.Warnings(facts))
        {
            Progress($"Warning: {warning}");
        }

        List<InstallStep> serverSteps = [];
        if (!facts.IsClrEnabled)
        {
            serverSteps.Add(new InstallStep("Turn on 'clr enabled' for the server", AssemblySql.EnableClr));
        }

        if (!facts.MayLoadAssembly)
        {
            serverSteps.Add(new InstallStep("Trust the assembly on the server, by its hash", AssemblySql.Trust(product.Assembly!)));
        }

        return (serverSteps, InstallPlan.Create(product, journal, ReadExistingModules(server)));
    }
}
