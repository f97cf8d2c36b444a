using System.CommandLine;
using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Cli.Output;
using ER.Data;
using ER.Deployment;

namespace ER.Cli.Commands;

/// <summary>er sql: runs T-SQL and prints its results.</summary>
internal sealed class SqlCommand : Command
{
    private readonly Argument<string?> text = new("T-SQL")
    {
        Description = "The statements to run, with GO between batches. Default: standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> script = new("--input", "-i") { Description = "Run the T-SQL in this file.", HelpName = "FILE" };
    private readonly Option<bool> csv = new("--csv") { Description = "Print results as CSV, with an empty field for NULL." };

    private readonly Option<int?> width = new("--width")
    {
        Description = "Fit results to lines of this length, or 0 for no limit. Default: the screen's, and no limit in a pipe.",
        HelpName = "CHARACTERS",
    };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public SqlCommand(Terminal terminal)
        : base("sql", "Run T-SQL in a database that has ER installed.")
    {
        this.terminal = terminal;
        Add(text);
        Add(script);
        Add(csv);
        Add(width);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string statements = ReadStatements(parsed);
        if (string.IsNullOrWhiteSpace(statements))
        {
            throw new InputException("There is no T-SQL to run. Give it as an argument, with -i FILE, or on standard input.");
        }

        var printer = new ResultPrinter(terminal.Out, parsed.GetValue(csv), parsed.GetValue(width) ?? terminal.Width);
        using IDatabase database = databases.Open(parsed);
        foreach (string batch in SqlText.Batches(statements))
        {
            using var progress = new RunProgress(terminal, database, "Run");
            database.Run(batch, [], Print, terminal.Cancellation);

            void Print(System.Data.IDataReader reader)
            {
                progress.Pause();
                printer.Print(reader);
                progress.Begin("Run");
            }
        }
    }

    private string ReadStatements(ParseResult parsed) => (parsed.GetValue(text), parsed.GetValue(script)) switch
    {
        (['-', '-', ..] and var option, _) when !option.Any(char.IsWhiteSpace) =>
            throw new InputException($"There is no option {Secrets.Hide(option, [option])}. See er sql --help."),
        (not null, not null) => throw new InputException("Give T-SQL or -i FILE, not both."),
        ({ } given, null) => given,
        (null, { } path) => ReadScript(path),
        _ => terminal.IsInteractive ? "" : terminal.In.ReadToEnd(),
    };

    private string ReadScript(string path)
    {
        using var file = InputFile.Open(path);
        using StreamReader reader = TextEncoding.OpenText(file, TextEncoding.Detect(file, new() { Note = terminal.Error.WriteLine }));
        return reader.ReadToEnd();
    }
}
