namespace ER.Embedded;

/// <summary>A session's view of the database's objects: those committed, under the changes of its own transaction.</summary>
internal sealed class Catalog(Store store)
{
    public const string DatabaseName = "embedded";
    public const string DefaultSchema = "dbo";

    private readonly Dictionary<string, CatalogObject?> changes = new(Names.Comparer);

    /// <summary>Tables and modules.</summary>
    public IEnumerable<CatalogObject> Objects => All.Where(found => found is Table or Module);

    public IEnumerable<SchemaObject> Schemas => All.OfType<SchemaObject>();

    public IEnumerable<CatalogObject> All =>
        store.Objects.Where(pair => !changes.ContainsKey(pair.Key)).Select(pair => pair.Value)
            .Concat(changes.Values.OfType<CatalogObject>());

    public static string Key(string schema, string name) => $"{schema}\0{name}";

    public CatalogObject? Find(string? schema, string name)
    {
        string key = Key(string.IsNullOrEmpty(schema) ? DefaultSchema : schema, name);
        return changes.TryGetValue(key, out CatalogObject? changed) ? changed : store.Objects.GetValueOrDefault(key);
    }

    public CatalogObject? Find(SchemaObjectName name) =>
        name.ServerIdentifier is null
            && (name.DatabaseIdentifier is null || Names.Same(name.DatabaseIdentifier.Value, DatabaseName))
            ? Find(name.SchemaIdentifier?.Value, name.BaseIdentifier.Value)
            : null;

    public CatalogObject? Find(int id) => Objects.FirstOrDefault(found => found.Id == id);

    public SchemaObject? FindSchema(string name) => (SchemaObject?)Find(SchemaObject.Namespace, name);

    /// <summary>The schema's name as it was created.</summary>
    public string RequireSchema(string? name) => FindSchema(name ?? DefaultSchema)?.Name
        ?? throw new SqlError(
            2760, $"The specified schema name \"{name}\" either does not exist or you do not have permission to use it.");

    public void Add(CatalogObject added) =>
        Replace(Find(added.Schema, added.Name) is null ? added : throw SqlError.AlreadyExists(added.Name));

    public void Replace(CatalogObject changed) => changes[Key(changed.Schema, changed.Name)] = changed;

    public void Remove(CatalogObject removed) => changes[Key(removed.Schema, removed.Name)] = null;

    /// <summary>Writes the changes in the open transaction.</summary>
    public void Save(Connection connection) => store.Save(connection, changes);

    /// <summary>Shows the changes to every session, once they are committed.</summary>
    public void Publish()
    {
        store.Publish(changes);
        changes.Clear();
    }

    public void Discard() => changes.Clear();
}
