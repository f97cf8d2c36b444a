namespace ER.Deployment;

/// <summary>Works out the steps that bring a database from what its journal says to a release.</summary>
internal static class InstallPlan
{
    /// <summary>The steps, to be run in one transaction; none when the database is up to date.</summary>
    /// <param name="existingModules">The functions, views and procedures that are really there.</param>
    public static List<InstallStep> Create(Product product, Journal journal, IReadOnlySet<string> existingModules)
    {
        List<InstallStep> steps =
        [
            .. DropRetiredModules(product, journal),
            .. product.Migrations
                .Where(migration => !journal.Has(migration.Name))
                .Select(migration => new InstallStep($"Apply migration {migration.Name}", [.. migration.Batches])),
        ];

        var existing = new HashSet<string>(existingModules, StringComparer.OrdinalIgnoreCase);
        if (product.Assembly is { } assembly && !journal.Has(assembly.Name, assembly.Hash))
        {
            string verb = journal.Has(assembly.Name) ? "Alter" : "Create";
            steps.Add(new InstallStep($"{verb} assembly {assembly.Name}", AssemblySql.CreateOrAlter(assembly)));
            existing.ExceptWith(product.Modules.Where(AssemblySql.IsDroppedByUpgrade).Select(module => module.Name));
        }

        foreach (Script module in product.Modules)
        {
            if (!existing.Contains(module.Name))
            {
                steps.Add(new InstallStep($"Create {Describe(module.Kind, module.Name)}", module.Definition("CREATE")));
            }
            else if (!journal.Has(module.Name, module.Hash))
            {
                steps.Add(new InstallStep($"Alter {Describe(module.Kind, module.Name)}", module.Definition("ALTER")));
            }
        }

        if (steps.Count == 0 && IsRecorded(product, journal))
        {
            return steps;
        }

        if (SecuritySql.Batches(product) is [_, ..] security)
        {
            steps.Add(new InstallStep("Create roles and grant their permissions", security));
        }

        steps.Add(new InstallStep($"Record version {product.Version}", Journal.RecordSql(product)));
        return steps;
    }

    private static bool IsRecorded(Product product, Journal journal) =>
        Journal.EntriesOf(product).Where(entry => entry.Kind != ScriptKind.Migration).Except(journal.Entries).Any() is false;

    private static IEnumerable<InstallStep> DropRetiredModules(Product product, Journal journal)
    {
        var shipped = product.Modules.Select(module => (module.Name, module.Kind)).ToHashSet();
        return journal.Entries
            .Where(entry => entry.Kind >= ScriptKind.Function && !shipped.Contains((entry.Name, entry.Kind)))
            .OrderByDescending(entry => entry.Kind)
            .Select(entry => new InstallStep($"Drop {Describe(entry.Kind, entry.Name)}", DropSql(entry)));
    }

    private static string DropSql(Journal.Entry entry) =>
        $"DROP {entry.Kind.ToString().ToUpperInvariant()} IF EXISTS {string.Join('.', entry.Name.Split('.', 2).Select(Data.SqlName.Quote))};";

    private static string Describe(ScriptKind kind, string name) => $"{kind.ToString().ToLowerInvariant()} {name}";
}
