namespace ER.Embedded;

/// <summary>Something that has a name in the database.</summary>
internal abstract record CatalogObject(int Id, string Schema, string Name)
{
    public string FullName => Schema.Length == 0 ? Name : $"{Schema}.{Name}";
}

internal sealed record SchemaObject(int Id, string Name) : CatalogObject(Id, Namespace, Name)
{
    /// <summary>Stands where a schema's name would, and cannot be one.</summary>
    public const string Namespace = "\0schema";
}

internal sealed record Role(int Id, string Name) : CatalogObject(Id, Namespace, Name)
{
    public const string Namespace = "\0role";
}

internal enum ModuleKind
{
    Procedure,
    View,
    Function,
}

/// <summary>A procedure, view or function, kept as its text.</summary>
internal sealed record Module(int Id, string Schema, string Name, ModuleKind Kind, string Text) : CatalogObject(Id, Schema, Name)
{
    public T Parse<T>()
        where T : TSqlStatement
    {
        try
        {
            return (T)Syntax.Parse(Text)[0];
        }
        catch (SqlError error)
        {
            error.Procedure = FullName;
            throw;
        }
    }
}
