using System.Reflection;
using ER.Data;
using ER.Embedded;

namespace ER.Deployment;

/// <summary>ER on the embedded engine.</summary>
public static class EmbeddedProduct
{
    private static readonly Lazy<Task<Product>> Shipped = new(() => Task.Run(() => Product.Load()));

    /// <summary>Starts to read the product's files, which takes longer than starting DuckDB.</summary>
    public static void ReadAhead() => _ = Shipped.Value;

    /// <summary>Opens or creates a database, and installs or upgrades ER in it.</summary>
    /// <param name="product">By default the one that ships with the program.</param>
    /// <exception cref="DeploymentException">The file holds a newer release.</exception>
    public static EmbeddedDatabase Open(EmbeddedOptions options, Product? product = null)
    {
        Task<Product> loading = product is null ? Shipped.Value : Task.FromResult(product);
        var assemblies = new Dictionary<string, Assembly>(options.Assemblies);
        var database = EmbeddedDatabase.Open(options with { Assemblies = assemblies });
        try
        {
            product = loading.GetAwaiter().GetResult();
            if (product.Assembly is { } assembly)
            {
                assemblies[assembly.Name] = Assembly.Load("ER.Clr");
            }

            // The engine calls the functions in this process, and has no users to grant anything to.
            Install(database, product with { Assembly = null, Security = [] });
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    private static void Install(IDatabase database, Product product)
    {
        Journal journal = Journal.Read(database);
        if (journal.Objections(product).ToList() is [_, ..] objections)
        {
            throw new DeploymentException(objections);
        }

        var modules = journal.Entries.Select(entry => entry.Name).ToHashSet();
        if (InstallPlan.Create(product, journal, modules) is not [_, ..] steps)
        {
            return;
        }

        // On failure the caller closes the database, which rolls back.
        database.Execute("BEGIN TRANSACTION;");
        if (modules.Count > 0)
        {
            steps.ForEach(step => Apply(database, step));
        }
        else
        {
            steps[..^1].ForEach(step => Apply(database, step));
            StartJournal(database, product);
        }

        database.Execute("COMMIT;");
    }

    // A plan's last step does the same as one long statement, which would be a tenth of a small run's time.
    private static void StartJournal(IDatabase database, Product product)
    {
        DateTime now = DateTime.UtcNow;
        database.BulkInsert(
            Journal.Table,
            Journal.EntriesOf(product).Select(entry => new object?[] { entry.Name, entry.Kind.ToString(), entry.Hash, entry.Version, now }),
            CancellationToken.None);
    }

    private static void Apply(IDatabase database, InstallStep step)
    {
        try
        {
            foreach (string batch in step.Batches)
            {
                database.Execute(batch);
            }
        }
        catch (DatabaseException error)
        {
            throw new DatabaseException(
                error.Number, $"The step '{step.Description}' failed at line {error.Line}: {error.Message}", cause: error);
        }
    }
}
