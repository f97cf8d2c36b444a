using System.Diagnostics;
using System.Text;

namespace ER.Tests.Cli;

/// <summary>What only a process of its own can show: its runtime settings, streams and exit code.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task Gzip_that_is_cut_short_is_not_taken_for_a_shorter_file()
    {
        byte[] whole = TextFileTests.Gzip(File.ReadAllText(Workspace.Sample));
        workspace.Write("cut.csv.gz", whole[..(whole.Length / 2)]);

        Workspace.Outcome outcome = await Run("load", "cut.csv.gz", "--table", "Cut");

        Assert.Equal((2, "er: cut.csv.gz: the gzip data is damaged or cut short."), (outcome.ExitCode, outcome.Error.Trim()));
    }

    [Fact]
    public async Task Output_is_utf8_with_decimal_points_in_any_locale()
    {
        Workspace.Outcome outcome = await Run("sql", "--csv", "SELECT N'王' AS Name, 1.5e0 AS Score;");

        Assert.Equal((0, "Name,Score\n王,1.5\n"), (outcome.ExitCode, outcome.Out));
    }

    private async Task<Workspace.Outcome> Run(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "ER.Cli.dll"), .. arguments])
        {
            WorkingDirectory = workspace.PathOf(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "de_DE.ISO-8859-1", ["ER_SERVER"] = "" },
        };
        using Process process = Process.Start(start)!;
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        string[] texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        return new Workspace.Outcome(process.ExitCode, texts[0], texts[1]);
    }
}
