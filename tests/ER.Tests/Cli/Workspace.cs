using System.Globalization;
using System.Text;
using CsvHelper;
using ER.Cli;
using ER.Cli.Input;

namespace ER.Tests.Cli;

/// <summary>A temporary folder in which to run the er command, inside the test's process.</summary>
public sealed class Workspace : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("er-test-");

    static Workspace() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Sample => Checkout.PathOf("samples", "customers.csv");

    public static string SampleTruth => Checkout.PathOf("samples", "truth.csv");

    /// <summary>The command's standard input.</summary>
    public string Input { get; set; } = "";

    /// <summary>The command's whole environment.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>What the last <see cref="ReadTable"/> said about its guesses.</summary>
    public List<string> Notes { get; } = [];

    public static List<string[]> ParseCsv(string text)
    {
        using var parser = new CsvParser(new StringReader(text), CultureInfo.InvariantCulture);
        var rows = new List<string[]>();
        while (parser.Read())
        {
            rows.Add(parser.Record!);
        }

        return rows;
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    /// <summary>The rows of a CSV file, its header first.</summary>
    public List<string[]> ReadCsv(string name) => ParseCsv(File.ReadAllText(PathOf(name)));

    public Outcome Run(params string[] arguments) => Run(TestContext.Current.CancellationToken, arguments);

    public Outcome Run(CancellationToken cancellation, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(output, TextWriter.Synchronized(error), new StringReader(Input))
        {
            Variable = Variables.GetValueOrDefault,
            Cancellation = cancellation,
        };
        return new Outcome(ErCommand.Run(arguments, terminal), output.ToString(), error.ToString());
    }

    /// <summary>Runs the command, failing the test with its errors unless it exits with 0.</summary>
    public Outcome Succeed(params string[] arguments)
    {
        Outcome outcome = Run(arguments);
        Assert.True(outcome.ExitCode == 0, $"er exited with {outcome.ExitCode}:\n{outcome.Error}");
        return outcome;
    }

    /// <summary>Runs the command, failing the test unless it exits with 2 and no stack trace. Returns its errors.</summary>
    public string Refuse(params string[] arguments)
    {
        Outcome outcome = Run(arguments);
        Assert.True(outcome.ExitCode == 2, $"er exited with {outcome.ExitCode}:\n{outcome.Error}");
        Assert.DoesNotContain("   at ", outcome.Error);
        Assert.Empty(outcome.Out);
        return outcome.Error;
    }

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>The column names and rows that the command would load from a file.</summary>
    internal List<string?[]> ReadTable(string path, ReadSettings? settings = null)
    {
        Notes.Clear();
        using var file = InputFile.Open(path);
        var table = new TableFile(file, (settings ?? new ReadSettings()) with { Note = Notes.Add });
        return [[.. table.Columns], .. table.Rows().Select(row => row.Cells)];
    }

    public sealed record Outcome(int ExitCode, string Out, string Error);
}
