namespace ER.Data;

/// <summary>Puts users' names into T-SQL as names and nothing more.</summary>
public static class SqlName
{
    public static string Quote(string name) => $"[{name.Replace("]", "]]", StringComparison.Ordinal)}]";

    public static string Quote(string schema, string name) => $"{Quote(schema)}.{Quote(name)}";
}
