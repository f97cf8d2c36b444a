namespace ER.Embedded;

/// <summary>A column of a result. One without a name has the empty string.</summary>
internal sealed record Field(string Name, SqlType Type)
{
    public static int IndexOf(IEnumerable<Field> fields, string name) =>
        fields.ToList().FindIndex(field => Names.Same(field.Name, name));
}
