using System.Reflection;
using ER.Data;
using ER.Embedded;

namespace ER.Deployment;

/// <summary>ER on the embedded engine.</summary>
public static class EmbeddedProduct
{
    /// <summary>Opens or creates a database, and installs or upgrades ER in it.</summary>
    /// <param name="product">By default the one that ships with the program.</param>
    /// <exception cref="DeploymentException">The file holds a newer release.</exception>
    public static EmbeddedDatabase Open(EmbeddedOptions options, Product? product = null)
    {
        product ??= Product.Load();
        var assemblies = new Dictionary<string, Assembly>(options.Assemblies);
        if (product.Assembly is { } assembly)
        {
            assemblies[assembly.Name] = Assembly.Load("ER.Clr");
        }

        var database = EmbeddedDatabase.Open(options with { Assemblies = assemblies });
        try
        {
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
        steps.ForEach(step => Apply(database, step));
        database.Execute("COMMIT;");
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
