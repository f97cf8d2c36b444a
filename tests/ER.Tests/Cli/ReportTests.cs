using System.Globalization;
using PuppeteerSharp;

namespace ER.Tests.Cli;

[Collection(nameof(ResolvedSample))]
public sealed class ReportTests(ResolvedSample sample, Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Workspace workspace = new();

    private string Report => sample.Workspace.PathOf("out/report.html");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task The_report_shows_the_result_and_loads_nothing_else()
    {
        List<int> sizes = [.. sample.Workspace.ReadCsv("out/entities.csv").Skip(1).CountBy(row => row[2]).Select(entity => entity.Value)];
        int[] figures = [sizes.Sum(), sizes.Count, sizes.Count(size => size > 1), sizes.Sum() - sizes.Count, sizes.Max()];

        (IPage page, List<string> events) = await browser.Open(Report);

        Assert.Equal([$"request {new Uri(Report).AbsoluteUri}"], events);
        Assert.Equal(figures.Select(figure => figure.ToString("N0", CultureInfo.InvariantCulture)), (await Texts(page, "#summary dd"))[..^1]);
        Assert.Contains("Pairwise F1", await Texts(page, "#quality td"));
        Assert.Equal(2, (await Texts(page, "#quality polyline")).Length);
        Assert.Equal(["threshold 0.5"], await Texts(page, "#scores .threshold text"));
        Assert.Contains($"2: {sizes.Count(size => size == 2)}", await Texts(page, "#sizes rect title"));
        Assert.Equal(File.ReadLines(Workspace.Sample).First().Split(',')[1..], await Texts(page, "#columns > div tbody th"));
        Assert.NotEmpty(await Texts(page, "#pairs article .for"));
    }

    [Fact]
    public async Task A_value_is_marked_only_where_the_records_of_an_entity_differ()
    {
        const string Columns = """
            [...document.querySelectorAll('#entities tbody')].flatMap(entity => {
                const records = [...entity.rows].slice(1);
                return [...records[0].cells].map((_, i) => records.map(record => record.cells[i])).slice(1).map(cells => [
                    new Set(cells.map(cell => cell.textContent.toUpperCase()).filter(text => text)).size > 1,
                    cells.some(cell => cell.querySelector('mark'))]);
            })
            """;
        (IPage page, _) = await browser.Open(Report);

        bool[][] differsAndIsMarked = await page.EvaluateExpressionAsync<bool[][]>(Columns);

        Assert.Equal([false, true], differsAndIsMarked.Select(column => column[0]).Distinct().Order());
        Assert.All(differsAndIsMarked, column => Assert.Equal(column[0], column[1]));
    }

    [Fact]
    public async Task The_page_fits_a_phone()
    {
        (IPage page, _) = await browser.Open(Report);

        await page.SetViewportAsync(new ViewPortOptions { Width = 390, Height = 800 });

        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, 390);
    }

    [Fact]
    public async Task Markup_stays_text_and_long_values_do_not_swell_the_report()
    {
        const string Markup = "</td></title><img src=x><script>document.title='ran'</script>&amp;";
        string[] lines = File.ReadAllLines(Workspace.Sample);
        IEnumerable<string> rows = lines.Skip(1).Select(line => $"<i>{line},{Markup}{new string('x', 5_000)}");
        string path = workspace.Write("a.csv", string.Join('\n', [$"{lines[0]},<b>note", .. rows]));
        workspace.Succeed("resolve", path, "--job", Markup, "--source", "<u>", "--out", workspace.PathOf("out"));

        (IPage page, List<string> events) = await browser.Open(workspace.PathOf("out/report.html"));

        Assert.Empty(await Texts(page, "img, script, b, i, u"));
        Assert.Single(events);
        Assert.Equal([Markup], await Texts(page, "h1"));
        Assert.Contains("<b>note", await Texts(page, "#entities thead th"));
        Assert.Contains(await Texts(page, "#entities td"), text => text.StartsWith(Markup, StringComparison.Ordinal));
        Assert.InRange(new FileInfo(workspace.PathOf("out/report.html")).Length, 0, 2 * new FileInfo(Report).Length);
    }

    [Fact]
    public void Er_report_writes_the_same_page_from_the_database()
    {
        workspace.Succeed("report", "--db", sample.Database, "--out", workspace.PathOf("again.html"));

        Assert.Equal(File.ReadAllText(Report), File.ReadAllText(workspace.PathOf("again.html")));
        Assert.Contains("The jobs are: customers", workspace.Refuse("report", "--db", sample.Database, "--job", "other"));
    }

    private static Task<string[]> Texts(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(node => node.textContent)", selector);
}
