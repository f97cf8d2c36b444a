namespace ER.Cli.Jobs;

/// <summary>An option to set, as <c>[SOURCE:][COLUMN.]NAME</c>, and its value: null restores the default.</summary>
internal sealed record OptionSetting(string Target, string? Value)
{
    public static OptionSetting Parse(string text) => text.Split('=', 2) is [[.., not ('.' or ':')] target, var value]
        ? new OptionSetting(target, value.Length > 0 ? value : null)
        : throw new InputException($"--set takes [SOURCE:][COLUMN.]NAME=VALUE, not '{Secrets.Hide(text, [text])}'.");

    /// <param name="sources">The job's, which tell a source's colon from one inside a property's IRI.</param>
    public (string Name, string? Source, string? Property) Split(IEnumerable<string> sources)
    {
        string? source = sources.Where(name => Target.StartsWith(name + ':', StringComparison.Ordinal)).MaxBy(name => name.Length);
        string rest = source is null ? Target : Target[(source.Length + 1)..];
        int dot = rest.LastIndexOf('.');
        return (rest[(dot + 1)..].Trim(), source, dot > 0 ? rest[..dot] : null);
    }
}
