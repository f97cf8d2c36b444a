using System.CommandLine;
using ER.Cli.Jobs;
using ER.Cli.Output;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er export-job: er.ExportJob, into a file.</summary>
internal sealed class ExportJobCommand : Command
{
    private readonly Option<string> jobName = new("--job") { Description = "The job. Default: the database's only one.", HelpName = "NAME" };

    private readonly Option<bool> decisions = new("--decisions") { Description = "Include the job's decisions and labelled pairs." };

    private readonly Option<string> output = new("--out", "-o") { Description = "The file. Default: standard output.", HelpName = "FILE" };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public ExportJobCommand(Terminal terminal)
        : base("export-job", "Write a job's settings and what it learnt as JSON, for er import-job.")
    {
        this.terminal = terminal;
        Add(jobName);
        Add(decisions);
        Add(output);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string? path = parsed.GetValue(output);
        if (path is not null && !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--out takes a file that ends in .json, not '{path}'.");
        }

        using IDatabase database = databases.OpenExisting(parsed);
        var json = (string)Job.Find(database, parsed.GetValue(jobName), terminal.Cancellation)
            .Query("EXEC er.ExportJob @Job = @Job, @IncludeDecisions = @Decisions;", ("@Decisions", parsed.GetValue(decisions))).Rows[0][0]!;
        if (path is null)
        {
            terminal.Out.WriteLine(json);
            return;
        }

        using var folder = new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        folder.CheckWritable();
        folder.Write(Path.GetFileName(path), writer => writer.WriteLine(json));
        folder.Commit();
        terminal.Out.WriteLine(path);
    }
}
