using System.CommandLine;
using ER.Cli.Evaluation;
using ER.Cli.Jobs;
using ER.Cli.Output;
using ER.Cli.Report;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er report: the report of a job that has already run.</summary>
internal sealed class ReportCommand : Command
{
    private readonly Option<string> jobName = new("--job") { Description = "The job. Default: the database's only one.", HelpName = "NAME" };

    private readonly Option<string> output = new("--out", "-o")
    {
        Description = $"The folder for {ReportPage.FileName}, or a file name that ends in .html.",
        HelpName = "PATH",
        DefaultValueFactory = _ => "out",
    };

    private readonly Terminal terminal;
    private readonly TruthOptions truths;
    private readonly DatabaseOptions databases;

    public ReportCommand(Terminal terminal)
        : base("report", "Write the report of a job's last run as one HTML file.")
    {
        this.terminal = terminal;
        Add(jobName);
        Add(output);
        truths = new TruthOptions(this, terminal);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string given = parsed.GetRequiredValue(output);
        string path = Path.GetExtension(given).ToLowerInvariant() is ".html" or ".htm" ? given : Path.Combine(given, ReportPage.FileName);
        using var folder = new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        folder.CheckWritable();

        using IDatabase database = databases.OpenExisting(parsed);
        var job = Job.Find(database, parsed.GetValue(jobName), terminal.Cancellation);
        using Truth? truth = truths.Stage(parsed, database);
        Metrics metrics = truths.Evaluate(parsed, truth, job);
        using var report = new ReportDraft(job, mayOverlap: !databases.CapsMemory(parsed), terminal.Cancellation);
        folder.Write(Path.GetFileName(path), writer => report.Write(writer, JobSummary.Read(job), metrics));
        folder.Commit();
        terminal.Out.WriteLine(path);
    }
}
