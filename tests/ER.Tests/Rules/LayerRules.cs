namespace ER.Tests.Rules;

/// <summary>What keeps the folders of database/ apart. Each rule describes its breaches, one a line.</summary>
internal static class LayerRules
{
    /// <summary>From the bottom up. A folder uses only itself and those on earlier lines, so not those beside it.</summary>
    public static readonly string[][] Layers =
    [
        ["core", "functions"],
        ["sources"],
        ["jobs"],
        ["profiling"],
        ["decisions"],
        ["blocking"],
        ["scoring"],
        ["strategies"],
        ["entities"],
        ["review", "lookup", "mentions"],
        ["evaluation"],
        ["pipeline"],
    ];

    public static IEnumerable<string> FoldersUseOnlyThoseBelow(IReadOnlyList<Part> parts) =>
        parts.Where(part => LayerOf(part) < 0).Select(part => $"{part.Folder} is in no layer").Concat(
            from user in parts
            from used in parts
            where used.Folder != user.Folder && user.Reaches(used) && LayerOf(used) >= LayerOf(user) && !ListsOptions(user, used)
            select $"{user.Name} uses {used.Name}");

    /// <summary>Findings are a log, to which every folder adds.</summary>
    public static IEnumerable<string> OnlyItsFolderWritesATable(IReadOnlyList<Part> parts) =>
        from writer in parts
        from table in parts
        where table.Folder != writer.Folder
            && (table.Name == "er_internal.Finding" ? writer.Alters : writer.Writes).Contains(table.Name)
        select $"{writer.Name} writes {table.Name}";

    /// <summary>er_internal.FindTable refuses the prefix, so no table of ours can hide the one that a user passes.</summary>
    public static IEnumerable<string> TempTablesHaveThePrefix(IReadOnlyList<Part> parts) =>
        from part in parts
        from table in part.CreatedTempTables.Concat(part.BorrowedTempTables)
        where !table.StartsWith("#er_", StringComparison.Ordinal)
        select $"{part.Name} names {table}";

    /// <summary>SQL Server does not define which of two temp tables of one name a nested procedure gets.</summary>
    public static IEnumerable<string> NoCallChainCreatesANameTwice(IReadOnlyList<Part> parts) =>
        from call in CallsFromCreators(parts)
        from table in call.Creator.CreatedTempTables.Intersect(call.Step.CreatedTempTables, StringComparer.OrdinalIgnoreCase)
        select $"{call.Creator.Name} and {call.Step.Name} both create {table}";

    public static IEnumerable<string> TempTablesStayInTheirFolder(IReadOnlyList<Part> parts)
    {
        var loans = (
            from call in CallsFromCreators(parts)
            from table in call.Creator.CreatedTempTables.Intersect(call.Step.BorrowedTempTables)
            select (call.Creator, call.Step, Table: table)).ToList();
        IEnumerable<string> unowned =
            from part in parts
            from table in part.BorrowedTempTables
            where !loans.Any(loan => loan.Step == part && loan.Table == table)
            select $"No caller of {part.Name} creates {table}";
        IEnumerable<string> shared =
            from loan in loans
            where loan.Creator.Folder != loan.Step.Folder
            group loan.Table by (Lender: loan.Creator.Folder, Borrower: loan.Step.Folder) into tables
            select $"{tables.Key.Lender} lends {tables.Key.Borrower} {string.Join(' ', tables.Distinct().Order(StringComparer.Ordinal))}";
        return unowned.Concat(shared);
    }

    /// <summary>SQL Server 2017 compiles a statement on a caller's temp table again at every call.</summary>
    public static IEnumerable<string> NoStepBorrowsATempTable(IReadOnlyList<Part> parts, string procedure) =>
        from step in Reached(parts.Single(part => part.Name == procedure), part => parts.Where(part.Reaches))
        from table in step.BorrowedTempTables
        select $"{step.Name}, under {procedure}, reads its caller's {table}";

    private static int LayerOf(Part part) => Array.FindIndex(Layers, layer => layer.Contains(part.Folder));

    /// <summary>Each folder declares its options in a view of constants, and the catalogue gathers them.</summary>
    private static bool ListsOptions(Part user, Part used) =>
        user.Name == "er_internal.OptionCatalog" && used.Name.EndsWith("Options", StringComparison.Ordinal)
        && !used.Uses.Any(name => name.Contains('.'));

    /// <summary>Each procedure that creates a temp table, with everything that runs under it.</summary>
    private static IEnumerable<(Part Creator, Part Step)> CallsFromCreators(IReadOnlyList<Part> parts)
    {
        Dictionary<Part, Part[]> callees = parts.ToDictionary(part => part, part => parts.Where(part.Reaches).ToArray());
        return parts.Where(part => part.CreatedTempTables.Count > 0).SelectMany(creator => Reached(creator, part => callees[part]), (creator, step) => (creator, step));
    }

    private static HashSet<Part> Reached(Part start, Func<Part, IEnumerable<Part>> callees)
    {
        HashSet<Part> seen = [];
        Queue<Part> waiting = new([start]);
        while (waiting.TryDequeue(out Part? caller))
        {
            callees(caller).Where(seen.Add).ToList().ForEach(waiting.Enqueue);
        }

        return seen;
    }
}
