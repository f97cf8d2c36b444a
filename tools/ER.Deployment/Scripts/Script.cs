using System.Text.RegularExpressions;

namespace ER.Deployment;

/// <summary>One of the product's .sql files.</summary>
/// <param name="Name">The file's name without .sql, which for a table or a module is the object's two-part name.</param>
public sealed partial record Script(string Name, ScriptKind Kind, string Path, string Text)
{
    /// <summary>Changes whenever the script has to be applied again.</summary>
    public string Hash { get; init; } = SqlText.Hash(Text);

    /// <summary>The assembly that a CLR function's EXTERNAL NAME refers to; null for any other script.</summary>
    public string? AssemblyName =>
        Kind == ScriptKind.Function && ExternalName().Match(Text) is { Success: true } match ? match.Groups[1].Value : null;

    public bool IsClrFunction => AssemblyName is not null;

    public IEnumerable<string> Batches => SqlText.Batches(Text);

    /// <summary>A module's only batch, as CREATE or ALTER, with its comments and line numbers kept.</summary>
    public string Definition(string verb)
    {
        string batch = Batches.Single();
        int start = SqlText.FirstStatementOffset(batch);
        return string.Concat(batch.AsSpan(0, start), verb, batch.AsSpan(start + "CREATE".Length));
    }

    internal static Script Read(string path, ScriptKind? kind = null)
    {
        // Hashes must not depend on how a checkout spells its line endings.
        string text = File.ReadAllText(path).ReplaceLineEndings("\n");
        string name = System.IO.Path.GetFileNameWithoutExtension(path);
        return new Script(name, kind ?? KindOfObject(path, name, text), path, text);
    }

    private static ScriptKind KindOfObject(string path, string name, string text)
    {
        Match header = Header().Match(SqlText.SkipLeadingComments(text));
        if (!header.Success || header.Groups["name"].Value != name)
        {
            throw new InvalidDataException($"{path} must begin with CREATE TABLE, VIEW, FUNCTION or PROCEDURE {name}.");
        }

        return Enum.Parse<ScriptKind>(header.Groups["kind"].Value, ignoreCase: true);
    }

    [GeneratedRegex(@"\ACREATE\s+(?<kind>TABLE|VIEW|FUNCTION|PROCEDURE)\s+(?<name>[\w.]+)")]
    private static partial Regex Header();

    [GeneratedRegex(@"\bEXTERNAL\s+NAME\s+(\[[^\]]+\]|\w+)")]
    private static partial Regex ExternalName();
}
