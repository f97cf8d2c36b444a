using System.Text.RegularExpressions;

namespace ER.Tests.PublicInterface;

/// <summary>Checks that what the manual points to exists.</summary>
public sealed partial class ManualLinkTests
{
    private static string[] Pages => [Checkout.PathOf("README.md"), .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md")];

    [Fact]
    public void Every_link_leads_to_a_file_and_to_a_heading_in_it() => Report.AssertNone(
        from page in Pages
        from link in Links(page)
        where !File.Exists(link.File) || (link.Anchor != "" && !Anchors(link.File).Contains(link.Anchor))
        select $"{Path.GetFileName(page)} links to {Path.GetFileName(link.File)}#{link.Anchor}, which does not exist.");

    [Fact]
    public void The_readme_links_to_every_page() =>
        Assert.Empty(Pages.Skip(1).Select(Path.GetFullPath).Except(Links(Pages[0]).Select(link => link.File)));

    [Fact]
    public void The_files_through_which_the_architecture_follows_a_record_exist()
    {
        string section = ManualPage.Read("docs", "architecture.md").Section("One record's way through").Text;
        string[] named = [.. SourceFile().Matches(section).Select(match => match.Groups[1].Value)];
        IEnumerable<string> files =
            from root in (string[])[Checkout.PathOf("database"), Checkout.PathOf("clr")]
            from file in Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            select Path.GetRelativePath(root, file).Replace('\\', '/').Replace("er_internal.", "", StringComparison.Ordinal);

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(files));
    }

    private static IEnumerable<(string File, string Anchor)> Links(string page) =>
        from match in LocalLink().Matches(ManualPage.Read(page).Prose)
        let file = match.Groups["file"].Value
        select (Path.GetFullPath(file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file)), match.Groups["anchor"].Value);

    /// <summary>As GitHub makes them from headings.</summary>
    private static IEnumerable<string> Anchors(string page) => Heading().Matches(ManualPage.Read(page).Prose)
        .Select(match => Punctuation().Replace(match.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"\]\((?<file>[^):#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"`([\w./-]+\.(?:sql|cs))`")]
    private static partial Regex SourceFile();
}
