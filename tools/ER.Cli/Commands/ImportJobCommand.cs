using System.CommandLine;
using System.Text;
using System.Text.Json;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er import-job: er.ImportJob, from a file.</summary>
internal sealed class ImportJobCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "What er export-job or er.ExportJob wrote." };

    private readonly Option<string> jobName = new("--job")
    {
        Description = "The job, which is created if it is new. Default: the name in the file.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> sources = new("--source")
    {
        Description = "Take the file's source OLD to be this database's source NEW. Repeatable.",
        HelpName = "OLD=NEW",
    };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public ImportJobCommand(Terminal terminal)
        : base("import-job", "Give a job the settings and learning that er export-job wrote. Load its sources first.")
    {
        this.terminal = terminal;
        Add(file);
        Add(jobName);
        Add(sources);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    /// <summary>UTF-8, or the UTF-16 with a mark that Windows PowerShell's redirection writes.</summary>
    private static string ReadText(string path)
    {
        if (!File.Exists(path))
        {
            throw InputException.In(Secrets.Hide(path, [path]), "there is no such file.");
        }

        try
        {
            return File.ReadAllText(path, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            throw InputException.In(path, "it is damaged, or not a job file: it is not UTF-8 text.");
        }
    }

    private static string Renamings(string[] given)
    {
        var names = new Dictionary<string, string>();
        foreach (string renaming in given)
        {
            if (renaming.Split('=', 2) is not [var old, var here] || !names.TryAdd(old, here))
            {
                throw new InputException($"--source takes OLD=NEW, once for each source, not '{renaming}'.");
            }
        }

        return JsonSerializer.Serialize(names);
    }

    private void Run(ParseResult parsed)
    {
        string json = ReadText(parsed.GetRequiredValue(file));
        string renamings = Renamings(parsed.GetValue(sources) ?? []);
        string? name = parsed.GetValue(jobName) is { } given ? Names.Checked(given, "--job") : null;

        using IDatabase database = databases.OpenExisting(parsed);
        database.Run(
            "EXEC er.ImportJob @Job = @Job, @Json = @Json, @Sources = @Sources;",
            [("@Job", name), ("@Json", json), ("@Sources", renamings)],
            null,
            terminal.Cancellation);
        name ??= JsonElement.Parse(json).GetProperty("job").GetString();
        terminal.Out.WriteLine($"Imported the job {name}. Its next run, by er resolve --job, applies it.");
    }
}
