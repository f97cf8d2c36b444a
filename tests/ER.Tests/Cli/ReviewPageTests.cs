using ER.Tests.Operations;
using PuppeteerSharp;

namespace ER.Tests.Cli;

/// <summary>er review --web in a real browser: on the test server if there is one, and else on a --db file.</summary>
[Collection(nameof(ResolvedSample))]
public sealed class ReviewPageTests(ResolvedSample sample, Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Workspace workspace = new();
    private TestDatabase? server;
    private string[] database = [];

    public void Dispose()
    {
        server?.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public async Task Keys_and_clicks_store_the_answers_to_the_pairs_shown_and_the_page_says_what_was_learnt()
    {
        await using ServedReview review = await ServeSample();
        (IPage page, List<string> events) = await Open(review);

        string[] first = await AskedIds(page);
        string[] values = await Texts(page, ".pair tbody td:nth-child(2) div");
        await Press(page, "y");
        string[] skipped = await AskedIds(page);
        await Press(page, "s");
        string[] second = await AskedIds(page);
        await Click(page, "#same");
        await Press(page, "u");
        Assert.Equal(second, await AskedIds(page));
        await Click(page, "#different");
        await Press(page, "y");
        await Press(page, "u");
        string[] changes = await Texts(page, "#gained, #lost");
        Assert.Equal(["1", "1", "1"], await Texts(page, "#same-count, #different-count, #skipped-count"));
        await page.SetViewportAsync(new ViewPortOptions { Width = 390, Height = 800 });
        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, 390);
        await review.Stop();

        Assert.NotEqual(skipped, second);
        Assert.Equal(Warehouse.Customers.Single(row => row[0] == first[0]).Skip(1).Where(value => value != "").Order(), values.Order());
        Assert.Equal(
            [[.. first, "1", "steward"], [.. second, "0", "steward"]],
            Select("SELECT LeftId, RightId, IsSame, DecidedBy FROM er.Decisions WHERE WithdrawnAt IS NULL ORDER BY DecisionId;"));
        Assert.Equal([["2", .. changes]], Select("SELECT TOP (1) Answers, LinksGained, LinksLost FROM er.LearningRounds ORDER BY Round DESC;"));
        Assert.All(events, happening => Assert.StartsWith($"request {review.Address}", happening));
    }

    [Fact]
    public async Task A_record_is_split_off_and_two_entities_are_merged_by_hand_once_the_answers_are_applied()
    {
        List<string[]> entities = [.. ResolvedSample.Groups(sample.Workspace.ReadCsv("out/entities.csv")).Select(ids => ids.Split(' '))];
        string[] split = entities.First(ids => ids.Length == 3);
        string[][] merged = [.. entities.Where(ids => ids.Length == 2).Take(2)];
        await using ServedReview review = await ServeSample();
        (IPage page, _) = await Open(review);
        await page.ClickAsync("#entities-tab");

        await Search(page, split[0]);
        await page.ClickAsync("article tbody input");
        await Click(page, "#split");
        Assert.Equal(2, (await Texts(page, ".decisions li")).Length);

        // Merging them again would contradict the split.
        await page.ClickAsync("article thead input");
        await Click(page, "#merge");
        Assert.Contains("contradicts", (await Texts(page, "#problem"))[0]);
        await page.ClickAsync("#chosen button");

        foreach (string[] entity in merged)
        {
            await Search(page, entity[0]);
            await page.ClickAsync("article thead input");
        }

        await Click(page, "#merge");
        await Click(page, "#apply");
        string[] shown = await Texts(page, "article:first-child h2, #status, #problem");
        await review.Stop();

        Dictionary<string, string> entityOf = Select("SELECT RecordId, EntityId FROM er.Entities;").ToDictionary(row => row[0], row => row[1]);
        string entityId = Assert.Single(merged.SelectMany(ids => ids).Select(id => entityOf[id]).Distinct());
        Assert.Equal($"Entity {entityId} {entityOf.Values.Count(id => id == entityId)} records", shown[0]);
        Assert.Equal(string.Join(' ', Select("SELECT Finding FROM er.Findings WHERE Severity = N'Warning' ORDER BY FindingId;").Select(row => row[0])), shown[1]);
        Assert.Contains($"now make {entityOf.Values.Distinct().Count()} entities", shown[2]);
        Assert.DoesNotContain(entityOf[split[0]], split[1..].Select(id => entityOf[id]));
        Assert.Equal([["5"]], Select("SELECT COUNT(*) AS Decisions FROM er.Decisions;"));
    }

    [Fact]
    public async Task Markup_stays_text_and_only_the_differences_are_marked()
    {
        const string Markup = "</td><img src=x><script>document.title='ran'</script>&amp;";
        string path = workspace.Write("a.csv", $"id,<b>name,__proto__\n<i>1,Ann Marlow {Markup},Leeds\n<i>2,ANN Marlew {Markup},leeds\n<i>3,Bo Ray,York\n");
        database = ["--db", workspace.PathOf("er.db")];
        workspace.Succeed(["load", path, "--source", "<u>", .. database]);
        Select("""
            EXEC er.CreateJob N'<s>job'; EXEC er.AddSource N'<s>job', N'<u>';
            EXEC er.Decide N'<s>job', N'<i>1', N'<i>2', 1, @DecidedBy = N'<em>'; EXEC er.Resolve N'<s>job';
            EXEC er.Decide N'<s>job', N'<i>1', N'<i>2', NULL; EXEC er.SampleLinks N'<s>job', 1;
            """);
        await using ServedReview review = await ServedReview.Start(database);
        (IPage page, List<string> events) = await Open(review);

        Assert.Equal([$"Ann Marlow {Markup}", $"ANN Marlew {Markup}", "Leeds", "leeds"], await Texts(page, ".pair .value"));
        Assert.Equal(["Marlow", "o", "Marlew", "e"], await Texts(page, ".pair mark, .pair strong"));
        Assert.Empty(await Texts(page, ".chip, .weight"));

        await Press(page, "y");
        Assert.StartsWith("100% of the sampled links were right", (await Texts(page, "#precision"))[0]);

        await page.ClickAsync("#entities-tab");
        await Search(page, "marlöw ann");
        Assert.Equal([$"Ann Marlow {Markup}", "Leeds", $"ANN Marlew {Markup}", "leeds"], await Texts(page, ".records .value"));
        Assert.Equal(["<s>job"], await Texts(page, "h1"));
        Assert.Empty(await Texts(page, "main img, body script, b, i, u, s, em"));
        Assert.All(events, happening => Assert.StartsWith($"request {review.Address}", happening));
    }

    private static Task<string[]> Texts(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(node => node.textContent)", selector);

    private static Task<string[]> AskedIds(IPage page) => Texts(page, ".pair thead bdi");

    private static Task<IElementHandle> Idle(IPage page) =>
        page.WaitForSelectorAsync("body[aria-busy=false]", new WaitForSelectorOptions { Timeout = 300_000 });

    private static async Task Press(IPage page, string key)
    {
        await page.Keyboard.PressAsync(key);
        await Idle(page);
    }

    private static async Task Click(IPage page, string selector)
    {
        await page.ClickAsync(selector);
        await Idle(page);
    }

    private static async Task Search(IPage page, string words)
    {
        await page.WaitForSelectorAsync("#entities-view:not([hidden])");
        await Idle(page);
        await page.EvaluateExpressionAsync("document.getElementById('words').value = ''");
        await page.TypeAsync("#words", words);
        await Press(page, "Enter");
    }

    private async Task<(IPage Page, List<string> Events)> Open(ServedReview review)
    {
        (IPage page, List<string> events) = await browser.Open(review.Address.AbsoluteUri);
        await Idle(page);
        return (page, events);
    }

    private Task<ServedReview> ServeSample()
    {
        if (TestServer.IsConfigured)
        {
            server = TestDatabase.Create();
            server.CreateCustomers(Warehouse.Customers);
            server.Execute(Warehouse.Resolve);
            database = ["--server", server.ConnectionString];
        }
        else
        {
            File.Copy(sample.Database, workspace.PathOf("er.db"));
            database = ["--db", workspace.PathOf("er.db")];
        }

        return ServedReview.Start(["--by", "steward", .. database]);
    }

    private List<string[]> Select(string query) => [.. Workspace.ParseCsv(workspace.Succeed(["sql", query, "--csv", .. database]).Out).Skip(1)];
}
