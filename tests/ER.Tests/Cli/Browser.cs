using PuppeteerSharp;

namespace ER.Tests.Cli;

/// <summary>A headless Chromium, Chrome or Edge: the one that ER_TEST_BROWSER names, or else one that is installed.</summary>
public sealed class Browser : IAsyncDisposable
{
    // Chrome first: Ubuntu gives only Chrome's sandbox the rights that it needs.
    private static readonly string[] Programs = ["google-chrome", "chromium", "chromium-browser", "microsoft-edge"];

    private static readonly string[] UsualPlaces =
    [
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ];

    private IBrowser? browser;

    /// <summary>Opens a file or an address, noting every request and every complaint. Skips the calling test when there is no browser.</summary>
    public async Task<(IPage Page, List<string> Events)> Open(string path)
    {
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions { ExecutablePath = Find(), Args = Arguments(), Timeout = 120_000 });
        IPage page = await browser.NewPageAsync();
        var events = new List<string>();
        page.Request += (_, request) => events.Add($"request {request.Request.Url}");
        page.Console += (_, message) => events.Add($"console {message.Message.Text}");
        page.PageError += (_, error) => events.Add($"error {error.Message}");
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 800 });
        await page.GoToAsync(new Uri(path).AbsoluteUri);
        return (page, events);
    }

    public ValueTask DisposeAsync() => browser?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static string Find()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? found = Environment.GetEnvironmentVariable("ER_TEST_BROWSER")
            ?? Programs.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).Concat(UsualPlaces).FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, "Needs a browser: install Chromium, or set ER_TEST_BROWSER to the path of Chrome or Edge.");
        return found!;
    }

    // Chromium refuses to start its sandbox as root, which is who runs the tests in most containers.
    private static string[] Arguments() =>
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync", .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : Array.Empty<string>(),
    ];
}
