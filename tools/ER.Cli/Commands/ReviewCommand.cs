using System.CommandLine;
using ER.Cli.Jobs;
using ER.Cli.Review;
using ER.Cli.Review.Web;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er review: goes through er.ReviewQueue at the keyboard or in a browser, learning from the answers.</summary>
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

    private readonly Option<bool> web = new("--web") { Description = "Review in a browser on this computer, until Ctrl+C." };

    private readonly Option<int?> port = new("--port") { Description = "With --web, listen on this port. Default: a free one.", HelpName = "PORT" };

    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "With --web, only print the page's address." };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public ReviewCommand(Terminal terminal)
        : base("review", "Answer the questions that teach a job most, at the keyboard or in a browser.")
    {
        this.terminal = terminal;
        Add(jobName);
        Add(sample);
        Add(decidedBy);
        Add(web);
        Add(port);
        Add(noBrowser);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string? reviewer = parsed.GetValue(decidedBy) is { } name ? Names.Checked(name, "--by") : null;
        CheckWebOptions(parsed);
        using IDatabase database = databases.OpenExisting(parsed, DatabaseOptions.ForLargeData);
        var job = Job.Find(database, parsed.GetValue(jobName), terminal.Cancellation);
        if (parsed.GetValue(sample) is { } size)
        {
            job.Execute("EXEC er.SampleLinks @Job = @Job, @Size = @Size;", ("@Size", size));
        }

        var desk = new ReviewDesk(job, reviewer);
        if (parsed.GetValue(web))
        {
            ReviewSite.Serve(desk, terminal, parsed.GetValue(port), opensBrowser: terminal.IsInteractive && !parsed.GetValue(noBrowser));
        }
        else
        {
            new ReviewSession(desk, terminal).Run();
        }
    }

    private void CheckWebOptions(ParseResult parsed)
    {
        if (!parsed.GetValue(web) && (parsed.GetValue(port) is not null || parsed.GetValue(noBrowser)))
        {
            throw new InputException("--port and --no-browser need --web.");
        }

        if (parsed.GetValue(port) is < 1 or > ushort.MaxValue)
        {
            throw new InputException($"--port takes a number from 1 to {ushort.MaxValue}.");
        }
    }
}
