using System.CommandLine;
using ER.Cli.Jobs;
using ER.Cli.Review;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er review: a keyboard loop over er.ReviewQueue.</summary>
internal sealed class ReviewCommand : Command
{
    private readonly Option<string> jobName = new("--job") { Description = "The job. Default: the database's only one.", HelpName = "NAME" };

    private readonly Option<int?> sample = new("--sample")
    {
        Description = "First draw this many links at random. Deciding them gives an estimate of precision.",
        HelpName = "COUNT",
    };

    private readonly Option<string> decidedBy = new("--by")
    {
        Description = "The name to record with each decision. Default: the login.",
        HelpName = "NAME",
    };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public ReviewCommand(Terminal terminal)
        : base("review", "Decide a job's uncertain pairs, the most useful first.")
    {
        this.terminal = terminal;
        Add(jobName);
        Add(sample);
        Add(decidedBy);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string? reviewer = parsed.GetValue(decidedBy) is { } name ? Names.Checked(name, "--by") : null;
        using IDatabase database = databases.OpenExisting(parsed);
        var job = Job.Find(database, parsed.GetValue(jobName), terminal.Cancellation);
        if (parsed.GetValue(sample) is { } size)
        {
            job.Execute("EXEC er.SampleLinks @Job = @Job, @Size = @Size;", ("@Size", size));
        }

        new ReviewSession(new ReviewDesk(job, reviewer), terminal).Run();
    }
}
