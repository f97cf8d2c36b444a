using System.Buffers;
using System.Text;
using System.Text.Json;

namespace ER.Embedded;

/// <summary>Writes a catalogue object for <see cref="CatalogReader"/>. Setting a serializer up would take longer than installing.</summary>
internal static class CatalogWriter
{
    public static string Write(CatalogObject found)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("$type", found switch { SchemaObject => "schema", Role => "role", Module => "module", _ => "table" });
            json.WriteNumber("Id", found.Id);
            json.WriteString("Schema", found.Schema);
            json.WriteString("Name", found.Name);
            if (found is Module module)
            {
                json.WriteNumber("Kind", (int)module.Kind);
                json.WriteString("Text", module.Text);
            }
            else if (found is Table table)
            {
                json.WriteNumber("Kind", (int)table.Kind);
                json.List("Columns", table.Columns, Column);
                json.List("Indexes", table.Indexes, Index);
                json.List("Checks", table.Checks, Check);
                json.List("ForeignKeys", table.ForeignKeys, Reference);
            }

            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Column(Utf8JsonWriter json, TableColumn column)
    {
        json.WriteString("Name", column.Name);
        Type(json, column.Type);
        json.WriteBoolean("IsNullable", column.IsNullable);
        json.WriteString("Default", column.Default);
        json.WriteBoolean("IsMasked", column.IsMasked);
        if (column.Identity is not { } identity)
        {
            json.WriteNull("Identity");
            return;
        }

        json.WriteStartObject("Identity");
        json.WriteNumber("Seed", identity.Seed);
        json.WriteNumber("Increment", identity.Increment);
        json.WriteEndObject();
    }

    private static void Type(Utf8JsonWriter json, SqlType type)
    {
        json.WriteStartObject("Type");
        json.WriteNumber("Kind", (int)type.Kind);
        json.WriteNumber("Length", type.Length);
        json.WriteNumber("Precision", type.Precision);
        json.WriteNumber("Scale", type.Scale);
        json.WriteStartObject("Collation");
        json.WriteString("Name", type.Collation.Name);
        json.WriteNumber("Label", (int)type.Collation.Label);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void Index(Utf8JsonWriter json, TableIndex index)
    {
        json.WriteString("Name", index.Name);
        json.Positions("Keys", index.Keys);
        json.WriteBoolean("IsUnique", index.IsUnique);
        json.WriteBoolean("IsClustered", index.IsClustered);
        json.WriteString("Filter", index.Filter);
        json.Positions("Included", index.Included);
        json.WriteBoolean("IsPrimaryKey", index.IsPrimaryKey);
        json.WriteBoolean("IsConstraint", index.IsConstraint);
    }

    private static void Check(Utf8JsonWriter json, CheckConstraint check)
    {
        json.WriteString("Name", check.Name);
        json.WriteString("Condition", check.Condition);
    }

    private static void Reference(Utf8JsonWriter json, ForeignKey key)
    {
        json.WriteNumber("Id", key.Id);
        json.WriteString("Name", key.Name);
        json.Positions("Columns", key.Columns);
        json.WriteNumber("ParentId", key.ParentId);
        json.Positions("ParentColumns", key.ParentColumns);
    }

    private static void Positions(this Utf8JsonWriter json, string name, IReadOnlyList<int> positions)
    {
        json.WriteStartArray(name);
        foreach (int position in positions)
        {
            json.WriteNumberValue(position);
        }

        json.WriteEndArray();
    }

    private static void List<T>(this Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            write(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
