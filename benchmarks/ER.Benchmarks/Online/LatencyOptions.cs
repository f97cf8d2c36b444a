using System.CommandLine;

namespace ER.Benchmarks.Online;

/// <summary>What the latency commands have in common.</summary>
internal sealed class LatencyOptions
{
    public Argument<int> Size { get; } = new("size") { Description = "How many to generate.", DefaultValueFactory = _ => 1_000_000 };

    public Option<int> Calls { get; } = new("--calls") { Description = "How many calls to time.", DefaultValueFactory = _ => 200 };

    public Option<string> Database { get; } = new("--db") { Description = "Keep the database in this file, and reuse it if it exists." };

    public Option<bool> Statements { get; } = new("--statements") { Description = "Also list the slowest statements." };

    public Command Create(string name, string description, Action<ParseResult> run)
    {
        var command = new Command(name, description) { Size, Calls, Database, Statements };
        command.SetAction(run);
        return command;
    }
}
