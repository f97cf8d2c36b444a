using System.CommandLine;
using ER.Cli.Commands;

namespace ER.Cli.LocalCompute;

/// <summary>The options of er resolve for servers that cannot run ER themselves.</summary>
internal sealed class ComputeOptions
{
    private const string Local = "local";

    private readonly Option<string> compute = new("--compute")
    {
        Description = "Where a server's tables are resolved. Choose local for a server with no CLR. Default: server.",
    };

    private readonly Option<string> into = new("--into")
    {
        Description = "With --compute local, the schema on the server that gets the tables Entities, Links and GoldenValues.",
        HelpName = "SCHEMA",
    };

    public ComputeOptions(Command command)
    {
        compute.AcceptOnlyFromAmong("server", Local);
        command.Add(compute);
        command.Add(into);
    }

    /// <summary>The schema for the results, or null unless the work is to be done locally.</summary>
    public string? LocalSchema(ParseResult parsed) => (parsed.GetValue(compute), parsed.GetValue(into)) switch
    {
        (Local, { } schema) => Names.Checked(schema, "--into"),
        (Local, null) => throw new InputException("--compute local needs --into SCHEMA, to say where the results go."),
        (_, not null) => throw new InputException("--into goes with --compute local. A server that runs ER has its results in schema er."),
        _ => null,
    };
}
