using System.Text.RegularExpressions;

namespace ER.Tests;

/// <summary>A Markdown page of the manual, or a section of one.</summary>
public sealed partial record ManualPage(string Text)
{
    public IEnumerable<string> SqlBlocks => SqlBlock().Matches(Text).Select(match => match.Groups[1].Value);

    /// <summary>The text outside code blocks.</summary>
    public string Prose => CodeBlock().Replace(Text, "");

    public static ManualPage Read(params string[] path) => new(File.ReadAllText(Checkout.PathOf(path)).ReplaceLineEndings("\n"));

    public ManualPage Section(string heading) =>
        new(Text.Split("\n## ").Single(section => section.StartsWith(heading + "\n", StringComparison.Ordinal)));

    [GeneratedRegex(@"^```sql\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex SqlBlock();

    [GeneratedRegex(@"^```.*?^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
