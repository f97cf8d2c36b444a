using System.Text.Json;

namespace ER.Embedded;

/// <summary>Reads what <see cref="CatalogWriter"/>, or an earlier version, wrote of a catalogue object.</summary>
internal static class CatalogReader
{
    public static CatalogObject Read(string json)
    {
        using var document = JsonDocument.Parse(json);
        JsonElement found = document.RootElement;
        (int id, string name) = (found.Int("Id"), found.Text("Name"));
        return found.Text("$type") switch
        {
            "schema" => new SchemaObject(id, name),
            "role" => new Role(id, name),
            "module" => new Module(id, found.Text("Schema"), name, (ModuleKind)found.Int("Kind"), found.Text("Text")),
            "table" => new Table(id, found.Text("Schema"), name, (TableKind)found.Int("Kind"))
            {
                Columns = found.List("Columns", Column),
                Indexes = found.List("Indexes", Index),
                Checks = found.List("Checks", check => new CheckConstraint(check.Text("Name"), check.Text("Condition"))),
                ForeignKeys = found.List("ForeignKeys", key => new ForeignKey(
                    key.Int("Id"), key.Text("Name"), key.Positions("Columns"), key.Int("ParentId"), key.Positions("ParentColumns"))),
            },
            var kind => throw new JsonException($"The catalogue has an object of the unknown kind {kind}."),
        };
    }

    private static TableColumn Column(JsonElement column)
    {
        Identity? identity = column.GetProperty("Identity") is { ValueKind: JsonValueKind.Object } given
            ? new Identity(given.GetProperty("Seed").GetInt64(), given.GetProperty("Increment").GetInt64())
            : null;
        return new TableColumn(
            column.Text("Name"), Type(column.GetProperty("Type")), column.Flag("IsNullable"), column.GetProperty("Default").GetString(), identity)
        {
            IsMasked = column.Flag("IsMasked"),
        };
    }

    private static SqlType Type(JsonElement type) => new((TypeKind)type.Int("Kind"), type.Int("Length"), type.Int("Precision"), type.Int("Scale"))
    {
        Collation = new Collation(type.GetProperty("Collation").Text("Name"), (CollationLabel)type.GetProperty("Collation").Int("Label")),
    };

    private static TableIndex Index(JsonElement index) => new(
        index.Text("Name"), index.Positions("Keys"), index.Flag("IsUnique"), index.Flag("IsClustered"), index.GetProperty("Filter").GetString())
    {
        Included = index.Positions("Included"),
        IsPrimaryKey = index.Flag("IsPrimaryKey"),
        IsConstraint = index.Flag("IsConstraint"),
    };

    private static string Text(this JsonElement owner, string name) => owner.GetProperty(name).GetString()!;

    private static int Int(this JsonElement owner, string name) => owner.GetProperty(name).GetInt32();

    // An older file lacks the flags that were added since.
    private static bool Flag(this JsonElement owner, string name) => owner.TryGetProperty(name, out JsonElement flag) && flag.GetBoolean();

    private static List<int> Positions(this JsonElement owner, string name) => owner.List(name, position => position.GetInt32());

    private static List<T> List<T>(this JsonElement owner, string name, Func<JsonElement, T> read)
    {
        List<T> items = [];
        foreach (JsonElement item in owner.GetProperty(name).EnumerateArray())
        {
            items.Add(read(item));
        }

        return items;
    }
}
