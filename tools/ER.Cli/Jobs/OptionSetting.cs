namespace ER.Cli.Jobs;

/// <summary>The arguments of one call of er.SetOption.</summary>
internal sealed record OptionSetting(string Name, string? Value, string? Source = null, string? Property = null)
{
    /// <summary>Reads <c>[SOURCE:][COLUMN.]NAME=VALUE</c>. An empty value restores the default.</summary>
    /// <param name="sources">Tell a source's colon from one inside a property's IRI.</param>
    public static OptionSetting Parse(string text, IEnumerable<string> sources)
    {
        if (text.Split('=', 2) is not [{ Length: > 0 } target, var value] || target[^1] is '.' or ':')
        {
            throw new InputException($"--set takes [SOURCE:][COLUMN.]NAME=VALUE, not '{Secrets.Hide(text, [text])}'.");
        }

        string? source = sources.Where(name => target.StartsWith(name + ':', StringComparison.Ordinal)).MaxBy(name => name.Length);
        target = source is null ? target : target[(source.Length + 1)..];
        int dot = target.LastIndexOf('.');
        return new OptionSetting(target[(dot + 1)..].Trim(), value.Length > 0 ? value : null, source, dot > 0 ? target[..dot] : null);
    }
}
