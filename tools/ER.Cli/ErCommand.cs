using System.CommandLine;
using System.Globalization;
using System.Text;
using ER.Cli.Commands;
using ER.Data;
using ER.Deployment;

namespace ER.Cli;

/// <summary>The er command: its subcommands, and what each kind of failure prints and returns.</summary>
internal static class ErCommand
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // T-SQL and file names may start with @, which would otherwise name a response file.
        ParseResult parsed = Create(terminal).Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                return RefuseArguments(parsed, terminal);
            }

            return parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception exception)
        {
            terminal.Out.Flush();
            return Report(exception, terminal);
        }
    }

    private static Command Create(Terminal terminal) =>
        new("er", "Finds the records that are the same thing, in files or in SQL Server.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption { Action = new PrintVersion(terminal) },
            new ResolveCommand(terminal),
            new LoadCommand(terminal),
            new SqlCommand(terminal),
            new ReviewCommand(terminal),
            new LinkCommand(terminal),
            new ReportCommand(terminal),
            new ExportCommand(terminal),
            new ExportJobCommand(terminal),
            new ImportJobCommand(terminal),
            new CompactCommand(terminal),
            new InstallCommand(terminal),
            new CheckCommand(terminal),
            new ScriptCommand(terminal),
        };

    private static int RefuseArguments(ParseResult parsed, Terminal terminal)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.Tokens.Count == 0)
        {
            command.Parse("--help").Invoke(new InvocationConfiguration { Output = terminal.Error });
            return BadInput;
        }

        // A mistyped option leaves its value unmatched, and that value may be a connection string.
        foreach (string message in parsed.Errors.Select(error => error.Message).Distinct())
        {
            terminal.Error.WriteLine($"er: {Secrets.Hide(message, parsed.Tokens.Select(token => token.Value))}");
        }

        terminal.Error.WriteLine($"See er {(command.Parents.Any() ? command.Name + " " : "")}--help.");
        return BadInput;
    }

    private static int Report(Exception exception, Terminal terminal)
    {
        (int exitCode, string message) = exception switch
        {
            _ when terminal.Cancellation.IsCancellationRequested => (Failure, "cancelled."),
            InputException or DeploymentException => (BadInput, exception.Message),
            DatabaseException { Number: >= 51000 and <= 51999 } error => (BadInput, $"{error.Message} (error {error.Number})"),
            DatabaseException error when DatabaseFileFaults.IsDamage(error) => (Failure, $"the database file is damaged. {DatabaseFileFaults.Restore}"),
            DatabaseException error => (Failure, $"{error.Message} (error {error.Number}{Place(error)})"),
            IOException or UnauthorizedAccessException => (Failure, exception.Message),
            _ => (Failure, $"unexpected failure: {exception}"),
        };
        terminal.Error.WriteLine($"er: {message}");
        return exitCode;
    }

    private static string Place(DatabaseException error) =>
        (string.IsNullOrEmpty(error.Procedure) ? "" : $" in {error.Procedure}") + (error.Line > 0 ? $", line {error.Line}" : "");

    private sealed class PrintVersion(Terminal terminal) : System.CommandLine.Invocation.SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            terminal.Out.WriteLine(Product.CurrentVersion);
            return Success;
        }
    }
}
