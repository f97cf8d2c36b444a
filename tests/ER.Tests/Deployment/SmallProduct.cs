using ER.Deployment;

namespace ER.Tests.Deployment;

/// <summary>Two releases of a tiny product with the real journal, for testing installers without waiting for all of ER.</summary>
internal static class SmallProduct
{
    public static Product First { get; } = new()
    {
        Version = "1.0.0",
        Migrations = [Checkout.Product.Migrations[0], Migration("0002_note", "CREATE TABLE er_internal.Note (Id int NOT NULL);")],
        Modules =
        [
            Module(ScriptKind.View, "er.Notes", "AS SELECT Id FROM er_internal.Note;"),
            Module(ScriptKind.Procedure, "er.Greet", "AS SELECT N'it''s $one$' AS Greeting;"),
            Module(ScriptKind.Procedure, "er_internal.Retired", "AS RETURN;"),
        ],
        Security = [new Script("roles", ScriptKind.Security, "", "GRANT SELECT ON er.Notes TO greeter;\nGO\nCREATE ROLE greeter;")],
        Tables =
        [
            Checkout.Product.Tables.Single(table => table.Name == Journal.Table),
            new Script("er_internal.Note", ScriptKind.Table, "", ""),
        ],
    };

    /// <summary>Adds a column, changes one procedure and drops the other.</summary>
    public static Product Second { get; } = First with
    {
        Version = "1.10.0",
        Migrations = [.. First.Migrations, Migration("0003_size", "ALTER TABLE er_internal.Note ADD Size int NULL;")],
        Modules = [First.Modules[0], Module(ScriptKind.Procedure, "er.Greet", "AS SELECT N'two' AS Greeting;")],
    };

    /// <summary>The second release, with a last module that cannot be created.</summary>
    public static Product Broken { get; } = Second with
    {
        Modules = [.. Second.Modules, Module(ScriptKind.View, "er.Broken", "AS SELECT FROM;")],
    };

    public static Script Migration(string name, string text) => new(name, ScriptKind.Migration, "", text);

    public static void AssertHoldsFirst(IDatabase database)
    {
        Assert.Equal("it's $one$", database.Scalar<string>("EXEC er.Greet;"));
        Assert.NotNull(database.Scalar<int?>("SELECT OBJECT_ID(N'er_internal.Retired');"));
        Assert.Single(database.Query("SELECT * FROM er_internal.Note;").Columns);
    }

    public static void AssertHoldsSecond(IDatabase database)
    {
        Assert.Equal("two", database.Scalar<string>("EXEC er.Greet;"));
        Assert.Null(database.Scalar<int?>("SELECT OBJECT_ID(N'er_internal.Retired');"));
        Assert.Equal(2, database.Query("SELECT * FROM er_internal.Note;").Columns.Count);
    }

    private static Script Module(ScriptKind kind, string name, string body) =>
        new(name, kind, "", $"-- Isn't CREATE.\nCREATE {kind.ToString().ToUpperInvariant()} {name} {body}\n");
}
