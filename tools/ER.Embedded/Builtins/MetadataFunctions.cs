namespace ER.Embedded;

/// <summary>Functions that look things up in a session's catalogue.</summary>
internal sealed class MetadataFunctions(Session session)
{
    public int? ObjectId(string name, string type)
    {
        CatalogObject? found = Names.Split(name) switch
        {
            [var database, _, ['#', ..] temporary] when Names.Same(database, "tempdb") => session.Frame.FindTemporary(temporary),
            [var database, var schema, var inner]
                when Names.Same(database, Catalog.DatabaseName) => session.Catalog.Find(schema, inner),
            [var schema, var inner] => session.Catalog.Find(schema, inner),
            [var inner] => session.Catalog.Find(null, inner),
            _ => null,
        };
        return found is not null && (type.Length == 0 || Names.Same(type.TrimEnd(), SystemViews.TypeOf(found).Code))
            ? found.Id
            : null;
    }

    public string? ObjectName(int id) => session.Catalog.Find(id)?.Name;

    public string? ObjectSchemaName(int id) => session.Catalog.Find(id)?.Schema;

    public string? ObjectDefinition(int id) => (session.Catalog.Find(id) as Module)?.Text;

    public int? SchemaId(string name) => session.Catalog.FindSchema(name)?.Id;

    public string? SchemaName(int id) => session.Catalog.Schemas.FirstOrDefault(schema => schema.Id == id)?.Name;

    public int? PrincipalId(string name) => session.Catalog.Find(Role.Namespace, name)?.Id;

    public int? ColumnLength(string table, string column) =>
        ObjectId(table, "") is { } id
            && (session.Catalog.Find(id) ?? session.Frame.TemporaryTables.First(found => found.Id == id)) is var owner
            ? SystemViews.ColumnsOf(session, owner).FirstOrDefault(found => Names.Same(found.Name, column))?.Type.ByteLength
            : null;

    /// <summary>The one user may do anything to whatever exists.</summary>
    public int HasPermission(string name, string kind) => !Names.Same(kind, "OBJECT") || ObjectId(name, "") is not null ? 1 : 0;

    public string LockMode(string resource, string owner) => session.Store.Locks.Mode(session, resource, owner);

    public static string? TypeName(int id) => SystemViews.Types.FirstOrDefault(type => type.SystemId == id)?.Name;
}
