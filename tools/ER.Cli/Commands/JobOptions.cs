using System.CommandLine;
using ER.Cli.Input;
using ER.Cli.Jobs;

namespace ER.Cli.Commands;

/// <summary>The arguments of er resolve that say what to resolve, and with which options.</summary>
internal sealed class JobOptions
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "CSV or other delimited text, .rpt, JSON, Excel, Parquet or RDF (.nt, .nq, .ttl, .rdf); gzipped, zipped or not.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]> tables = new("--table")
    {
        Description = "Resolve a table or view of the database instead of files. Give it twice to link two.",
        HelpName = "NAME",
    };

    private readonly Option<string> job = new("--job")
    {
        Description = "The job's name. Default: the names of its inputs. With no input, runs that job again.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> sources = new("--source")
    {
        Description = "The source's name, once for each file. Default: the file's name without its extension.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Set an option of the job, as [SOURCE:][COLUMN.]NAME=VALUE. Repeatable.",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<string> type = new("--type")
    {
        Description = "Limit a graph's results to one class, by IRI or local name.",
        HelpName = "CLASS",
    };

    private readonly Option<string> columns = new("--columns")
    {
        Description = "Match on these columns only, with commas between. The results keep every column.",
        HelpName = "NAMES",
    };

    private readonly Option<string> ignored = new("--ignore-columns")
    {
        Description = "Do not match on these columns, with commas between.",
        HelpName = "NAMES",
    };

    private readonly Option<string> otherId = new("--other-id")
    {
        Description = "The id column of the inputs after the first. Default: as --id.",
        HelpName = "COLUMN",
    };

    private readonly Option<bool> reload = new("--reload") { Description = "With --job and no input, read the job's tables again first." };

    public JobOptions(Command command)
    {
        command.Add(files);
        command.Add(tables);
        command.Add(job);
        command.Add(sources);
        command.Add(settings);
        command.Add(type);
        command.Add(columns);
        command.Add(ignored);
        command.Add(otherId);
        command.Add(reload);
    }

    public JobRequest Read(ParseResult parsed, bool isTemporary)
    {
        string[] paths = parsed.GetValue(files) ?? [];
        string[] tableNames = parsed.GetValue(tables) ?? [];
        string? jobName = parsed.GetValue(job);
        CheckInputs(paths, tableNames, jobName, isTemporary);

        List<string> sourceNames = SourceNames(parsed.GetValue(sources) ?? [], paths);
        List<string> inputNames = [.. sourceNames, .. tableNames];
        List<OptionSetting> options = [.. (parsed.GetValue(settings) ?? []).Select(OptionSetting.Parse)];
        foreach ((Option<string> flag, string option) in new[] { (type, "Type"), (columns, "Columns"), (ignored, "IgnoreColumns") })
        {
            if (parsed.GetValue(flag) is { } value)
            {
                options.Add(new OptionSetting(option, value.Length > 0 ? value : null));
            }
        }

        if (parsed.GetValue(otherId) is not null && inputNames.Count < 2)
        {
            throw new InputException("--other-id needs a second input. For one, give --id.");
        }

        string name = Names.Checked(jobName ?? UniqueName.Shorten(string.Join('+', inputNames), Limits.NameLength), "--job");
        return new JobRequest(name, paths, sourceNames, tableNames, options)
        {
            OtherIdColumn = parsed.GetValue(otherId),
            IsTemporary = isTemporary,
            Reload = inputNames.Count > 0 ? false : parsed.GetValue(reload) ? true : null,
        };
    }

    private static void CheckInputs(string[] paths, string[] tables, string? job, bool isTemporary)
    {
        foreach (string path in paths.Where(path => !File.Exists(path)))
        {
            // Throws the reason, before any database is opened or made.
            InputFile.Open(path).Dispose();
        }

        string? problem = (paths.Length, tables.Length) switch
        {
            ( > 0, > 0) => "Give files or --table, not both. To mix them, load the file first with er load --table.",
            (_, > 2) => "Give --table once or twice.",
            (_, > 0) when isTemporary => "--table needs the database that holds it: give --db FILE or --server CONNECTION.",
            (0, 0) when job is null || isTemporary => "Give a file to resolve, or --table. See er resolve --help.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new InputException(problem);
        }
    }

    private static List<string> SourceNames(string[] given, string[] paths)
    {
        if (given.Length == 0)
        {
            return Sources.NamesOf(paths);
        }

        return given.Length == paths.Length && given.Distinct().Count() == given.Length
            ? [.. given.Select(name => Names.Checked(name, "--source"))]
            : throw new InputException("Give --source once for each file, each with a different name.");
    }
}
