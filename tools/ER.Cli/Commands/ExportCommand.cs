using System.CommandLine;
using ER.Cli.Jobs;
using ER.Cli.Output;
using ER.Cli.Rdf;
using ER.Data;

namespace ER.Cli.Commands;

/// <summary>er export: a source, a job's merged graph or its links, as RDF.</summary>
internal sealed class ExportCommand : Command
{
    private readonly Option<string> source = new("--source")
    {
        Description = "Write this source as it was loaded. Default: the database's only one.",
        HelpName = "NAME",
    };

    private readonly Option<string> job = new("--job") { Description = "Write this job's sources as one merged graph.", HelpName = "NAME" };

    private readonly Option<bool> links = new("--links") { Description = "Write only the job's links, as owl:sameAs." };

    private readonly Option<string> output = new("--out", "-o")
    {
        Description = "The file: .nq keeps named graphs; .nt and .ttl hold their union. Default: N-Quads on standard output.",
        HelpName = "FILE",
    };

    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public ExportCommand(Terminal terminal)
        : base("export", "Write a source, or a job's merged graph, as RDF.")
    {
        this.terminal = terminal;
        Add(source);
        Add(job);
        Add(links);
        Add(output);
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    private static string FindSource(IDatabase database, string? name)
    {
        string[] sources = [.. database.Query("SELECT Source FROM er.Sources ORDER BY Source;").Rows.Select(row => (string)row[0]!)];
        string known = sources.Length == 0 ? "The database has no sources." : $"The sources are: {string.Join(", ", sources)}.";
        return (name ?? (sources is [var only] ? only : null)) switch
        {
            null => throw new InputException($"Choose a source with --source, or a job with --job. {known}"),
            var chosen when sources.Contains(chosen) => chosen,
            var chosen => throw new InputException($"There is no source '{chosen}'. {known}"),
        };
    }

    private void Run(ParseResult parsed)
    {
        string? path = parsed.GetValue(output);
        bool withGraphs = path is null || Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".nq" => true,
            ".nt" or ".ttl" => false,
            _ => throw new InputException($"--out takes a file that ends in .nt, .nq or .ttl, not '{path}'."),
        };

        using IDatabase database = databases.OpenExisting(parsed);
        Action<TextWriter> write = Choose(parsed, database, withGraphs);
        if (path is null)
        {
            write(terminal.Out);
            return;
        }

        using var folder = new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        folder.CheckWritable();
        folder.Write(Path.GetFileName(path), write);
        folder.Commit();
        terminal.Out.WriteLine(path);
    }

    private Action<TextWriter> Choose(ParseResult parsed, IDatabase database, bool withGraphs)
    {
        var graphs = new GraphOutput(database, terminal.Cancellation);
        if (parsed.GetValue(job) is null && !parsed.GetValue(links))
        {
            string name = FindSource(database, parsed.GetValue(source));
            return writer => graphs.WriteSource(writer, name, withGraphs);
        }

        if (parsed.GetValue(source) is not null)
        {
            throw new InputException("Give --source, or --job and --links, not both.");
        }

        var found = Job.Find(database, parsed.GetValue(job), terminal.Cancellation);
        if (found.Query("SELECT TOP (1) EntityId FROM er.Entities WHERE Job = @Job;").Rows.Count == 0)
        {
            throw new InputException($"The job '{found.Name}' has no results yet. Run er resolve --job first.");
        }

        return parsed.GetValue(links)
            ? writer => graphs.WriteLinks(writer, found.Name)
            : writer => graphs.WriteMerged(writer, found.Name, withGraphs);
    }
}
