using System.CommandLine;
using ER.Cli.Evaluation;
using ER.Cli.Jobs;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>The options that measure a job against known true pairs.</summary>
internal sealed class TruthOptions
{
    private readonly Terminal terminal;

    private readonly Option<string> file = new("--truth")
    {
        Description = "Measure the result against the true pairs in this file: left_id,right_id or an OAEI alignment.",
        HelpName = "FILE",
    };

    private readonly Option<bool> isPartial = new("--partial-truth")
    {
        Description = "The truth is incomplete: judge only pairs with a record that it names.",
    };

    public TruthOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(isPartial);
    }

    /// <summary>Reads the file, if one was given, so that a fault in it is found before any work.</summary>
    public Truth? Stage(ParseResult parsed, IDatabase database) => parsed.GetValue(file) switch
    {
        { } path => Truth.Stage(database, path, terminal),
        null when parsed.GetValue(isPartial) => throw new InputException("--partial-truth needs --truth FILE."),
        null => null,
    };

    /// <summary>The figures against this truth or, given none, those of an earlier evaluation that still hold.</summary>
    public Metrics Evaluate(ParseResult parsed, Truth? truth, Job job)
    {
        truth?.Evaluate(job, parsed.GetValue(isPartial));
        var metrics = Metrics.Read(job);
        if (truth is not null && metrics["Truth", "UnknownPairs"] is > 0 and double unknown)
        {
            terminal.Error.WriteLine($"{parsed.GetValue(file)}: {Words.Count((long)unknown, "pair")} with an id that the job does not have.");
        }

        return metrics;
    }
}
