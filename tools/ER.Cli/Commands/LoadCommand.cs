using System.CommandLine;
using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Cli.Rdf;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er load: a file into a table, or into a source.</summary>
internal sealed class LoadCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "The file to load." };

    private readonly Option<string> table = new("--table")
    {
        Description = "Create this table, with text columns and the id as its primary key.",
        HelpName = "NAME",
    };

    private readonly Option<bool> replace = new("--replace") { Description = "Replace the table if it exists." };

    private readonly Option<string> source = new("--source")
    {
        Description = "Make the file the contents of this source. Default: the file's name without its extension.",
        HelpName = "NAME",
    };

    private readonly Option<string> mentions = new("--mentions")
    {
        Description = "For er link: the sentences in which the graph's relations were mentioned (subject,predicate,object,sentence).",
        HelpName = "FILE",
    };

    private readonly Terminal terminal;
    private readonly InputOptions input;
    private readonly DatabaseOptions databases;

    public LoadCommand(Terminal terminal)
        : base("load", "Load a file into a table, or into a source for jobs to use.")
    {
        this.terminal = terminal;
        Add(file);
        Add(table);
        Add(replace);
        Add(source);
        Add(mentions);
        input = new InputOptions(this, terminal);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        if (parsed.GetValue(table) is not { } tableName)
        {
            LoadSource(parsed, path, Names.Checked(parsed.GetValue(source) ?? Sources.NamesOf([path])[0], "--source"));
        }
        else if (parsed.GetValue(mentions) is not null)
        {
            throw new InputException("--mentions goes with --source, not with --table.");
        }
        else if (parsed.GetValue(source) is null)
        {
            LoadTable(parsed, path, tableName);
        }
        else
        {
            throw new InputException("Give --table or --source, not both.");
        }

        if (databases.IsTemporary(parsed))
        {
            terminal.Error.WriteLine("The database was temporary, so the file was only checked. Give --db or --server to keep it.");
        }
    }

    private void LoadSource(ParseResult parsed, string path, string name)
    {
        ReadSettings settings = input.Read(parsed);
        using IDatabase database = databases.Open(parsed, DatabaseOptions.ForLargeData);
        using var progress = new RunProgress(terminal, database, "Load");
        using var inputs = new OpenInputs();
        using var staged = Sources.Stage(database, [path], settings, terminal, inputs);
        if (parsed.GetValue(mentions) is { } mentionsPath)
        {
            using var sentences = StagedMentions.Create(database, mentionsPath, terminal);
            database.Atomically(() =>
            {
                staged.LoadAs([name], terminal.Cancellation);
                sentences.LoadInto(name, terminal.Cancellation);
            });
        }
        else
        {
            staged.LoadAs([name], terminal.Cancellation);
        }

        progress.Pause();
        terminal.Out.WriteLine($"Loaded source {name}.");
    }

    private void LoadTable(ParseResult parsed, string path, string name)
    {
        string quoted = Names.QuoteTable(name);
        ReadSettings settings = input.Read(parsed);
        using var content = InputFile.Open(path);
        if (RdfFile.IsRdf(content))
        {
            throw InputException.In(path, "a graph is loaded as a source, not as a table. Give --source.");
        }

        var rows = new TableFile(content, settings);
        using IDatabase database = databases.Open(parsed, DatabaseOptions.ForLargeData);
        if (!parsed.GetValue(replace) && database.Scalar<int?>("SELECT OBJECT_ID(@Table);", ("@Table", quoted)) is not null)
        {
            throw new InputException($"The table {name} already exists. Give --replace to replace it.");
        }

        using var progress = new RunProgress(terminal, database, "Load");
        using var staged = StagedTable.Create(database, rows, settings, terminal.Cancellation);
        staged.SaveAs(quoted, parsed.GetValue(replace), terminal.Cancellation);
        progress.Pause();
        terminal.Out.WriteLine($"Loaded table {name}: {staged.Description}.");
    }
}
