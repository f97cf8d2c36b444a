using System.CommandLine;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using ER.Cli.Input;
using ER.Cli.Output;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er link: ranks the entities that the names in a text, or in each of a file's queries, may mean.</summary>
internal sealed class LinkCommand : Command
{
    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Argument<string?> text = new("TEXT") { Description = "A query or a sentence.", Arity = ArgumentArity.ZeroOrOne };

    private readonly Option<string> source = new("--source")
    {
        Description = "The source that holds the graph.",
        HelpName = "NAME",
        Required = true,
    };

    private readonly Option<string> queries = new("--queries")
    {
        Description = "Link each row of this file, which has the column query and perhaps mention, and print CSV.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> mentions = new("--mention")
    {
        Description = "A name in TEXT to link; repeat it for several. Default: the names that are spotted.",
        HelpName = "NAME",
    };

    private readonly Option<int> top = new("--top")
    {
        Description = "The most candidates for each mention.",
        HelpName = "N",
        DefaultValueFactory = _ => 10,
    };

    private readonly Option<string> method = new("--method")
    {
        Description = "Dirichlet (the default), AddOne (the published formula) or Prior (no context).",
        HelpName = "NAME",
    };

    private readonly Option<bool> csv = new("--csv") { Description = "Print the ranking of TEXT as CSV." };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public LinkCommand(Terminal terminal)
        : base("link", "Rank the entities of a graph that the names in a text may mean.")
    {
        this.terminal = terminal;
        Add(text);
        Add(source);
        Add(queries);
        Add(mentions);
        Add(top);
        Add(method);
        Add(csv);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string[] given = parsed.GetValue(mentions) ?? [];
        switch (parsed.GetValue(text), parsed.GetValue(queries))
        {
            case (['-', '-', ..] and var option, _) when !option.Any(char.IsWhiteSpace):
                throw new InputException($"There is no option {Secrets.Hide(option, [option])}. See er link --help.");
            case ({ } query, null):
                LinkText(parsed, query, given);
                break;
            case (null, { } path) when given.Length == 0:
                LinkFile(parsed, path);
                break;
            case (null, not null):
                throw new InputException("--mention goes with TEXT. With --queries, give the file a column called mention.");
            default:
                throw new InputException("Give either TEXT or --queries FILE.");
        }
    }

    private void LinkText(ParseResult parsed, string query, string[] given)
    {
        using IDatabase database = databases.OpenExisting(parsed);
        List<Candidate> ranking = Link(database, parsed, query, given);
        new ResultPrinter(terminal.Out, parsed.GetValue(csv)).Print(
            ["mention", "rank", "iri", "label", "score", "log_prior", "log_text_context", "log_entity_context"],
            ranking.Select(candidate => candidate.Cells.Concat(candidate.Terms).ToArray()));

        if (ranking.Count == 0)
        {
            terminal.Error.WriteLine("No name of the source was found.");
        }
    }

    private void LinkFile(ParseResult parsed, string path)
    {
        using var content = InputFile.Open(path);
        var file = new TableFile(content, new ReadSettings { IdColumn = "query", Note = terminal.Error.WriteLine });
        int queryColumn = file.Require("query");
        int mentionColumn = file.IndexOf("mention");
        List<Row> rows = [.. file.Rows()];

        // An empty query checks the source and the options, so that any later refusal is a row's own.
        using IDatabase database = databases.OpenExisting(parsed);
        Link(database, parsed, "", []);

        var output = new List<object?[]>();
        foreach ((int index, Row row) in rows.Index())
        {
            string[] given = mentionColumn >= 0 && row.Cells[mentionColumn] is { } mention ? [mention] : [];
            try
            {
                List<Candidate> ranking = Link(database, parsed, row.Cells[queryColumn] ?? "", given);
                output.AddRange(ranking.Select(candidate => candidate.Cells.Prepend(index + 1).ToArray()));
            }
            catch (DatabaseException error) when (error.Number is >= 51000 and <= 51999)
            {
                throw InputException.At(path, row.Line, $"{error.Message} (error {error.Number})");
            }
        }

        new ResultPrinter(terminal.Out, asCsv: true).Print(["row", "mention", "rank", "iri", "label", "score"], output);
    }

    private List<Candidate> Link(IDatabase database, ParseResult parsed, string query, string[] given)
    {
        var ranking = new List<Candidate>();
        database.Run(
            "EXEC er.LinkMentions @Source, @Text, @Top, @Mentions = @Mentions, @Method = @Method;",
            [
                ("@Source", Names.Checked(parsed.GetRequiredValue(source), "--source")),
                ("@Text", query),
                ("@Top", parsed.GetValue(top)),
                ("@Mentions", given.Length == 0 ? null : JsonSerializer.Serialize(given, Unescaped)),
                ("@Method", parsed.GetValue(method)),
            ],
            reader =>
            {
                while (reader.Read())
                {
                    ranking.Add(new Candidate(
                        [reader["Mention"], reader["Rank"], reader["Iri"], reader["Label"], Rounded(reader["Score"])],
                        [Rounded(reader["LogPrior"]), Rounded(reader["LogTextContext"]), Rounded(reader["LogEntityContext"])]));
                }
            },
            terminal.Cancellation);
        return ranking;
    }

    private static double Rounded(object number) =>
        double.Parse(((double)number).ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private sealed record Candidate(object?[] Cells, object?[] Terms);
}
