using System.ComponentModel;
using System.Diagnostics;
using System.Net;

namespace ER.Cli.Review.Web;

/// <summary>er review --web: the page's files, which hold no data, and the actions behind them.</summary>
internal static class ReviewSite
{
    private static readonly Dictionary<string, string> Types = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    public static void Serve(ReviewDesk desk, Terminal terminal, int? port, bool opensBrowser)
    {
        var actions = new ReviewActions(desk);
        using var server = new LoopbackServer(port);
        terminal.Out.WriteLine(server.Address);
        terminal.Out.Flush();
        terminal.Error.WriteLine($"Open that address to review the job {desk.Job.Name}. Each answer is stored at once. Ctrl+C stops the page.");
        if (opensBrowser)
        {
            OpenBrowser(server.OneTimeAddress());
        }

        server.Serve(ReadFile, actions.Perform, terminal.Cancellation);
        terminal.Error.WriteLine(actions.Summary);
    }

    private static Reply ReadFile(string name)
    {
        name = name.Length == 0 ? "index.html" : name;
        using Stream? file = typeof(ReviewSite).Assembly.GetManifestResourceStream($"review/{name}");
        if (file is null)
        {
            return Reply.Text(HttpStatusCode.NotFound, "There is no such file.");
        }

        byte[] content = new byte[file.Length];
        file.ReadExactly(content);
        return new Reply(HttpStatusCode.OK, Types[Path.GetExtension(name)], content);
    }

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser to start, and the address has been printed.
        }
    }
}
