using ER.Cli.Rdf;
using ER.Data;

namespace ER.Cli.Input;

/// <summary>Files that have all been read and found sound, ready to become sources.</summary>
internal sealed class Sources : IDisposable
{
    private readonly List<IStagedSource> staged = [];

    /// <summary>For each file, its table, or null for a graph.</summary>
    public IEnumerable<StagedTable?> Tables => staged.Select(source => source as StagedTable);

    /// <summary>Each file's name without its extension; a repeat becomes name_2.</summary>
    public static List<string> NamesOf(IEnumerable<string> paths)
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        return [.. paths.Select(path => UniqueName.Add(Row.Clean(InputFile.NameWithoutExtension(path)) ?? "source", taken))];
    }

    /// <summary>Reads every file before any is loaded, so that a bad file leaves the database as it was.</summary>
    /// <param name="inputs">Holds the files open.</param>
    /// <param name="lasting">The files' sources, if those may hold them already and will outlast the command.</param>
    public static Sources Stage(
        IDatabase database, IReadOnlyList<string> paths, ReadSettings settings, Terminal terminal, OpenInputs inputs, IReadOnlyList<string>? lasting = null)
    {
        var sources = new Sources();
        try
        {
            foreach ((int index, string path) in paths.Index())
            {
                sources.staged.Add(Stage(database, inputs.Open(path), lasting?[index], settings.ForInput(index), terminal.Cancellation));
                terminal.Error.WriteLine($"Read {path}: {sources.staged[^1].Description}");
            }

            return sources;
        }
        catch
        {
            sources.Dispose();
            throw;
        }
    }

    /// <param name="names">One for each file.</param>
    public void LoadAs(IReadOnlyList<string> names, CancellationToken cancellation)
    {
        foreach ((IStagedSource source, string name) in staged.Zip(names))
        {
            source.LoadAs(name, cancellation);
        }
    }

    public void Dispose() => staged.ForEach(source => source.Dispose());

    private static IStagedSource Stage(IDatabase database, InputFile file, string? source, ReadSettings settings, CancellationToken cancellation)
    {
        if (RdfFile.IsRdf(file))
        {
            return StagedGraph.Create(database, new RdfFile(file, settings.BaseIri), cancellation);
        }

        FileStamp? stamp = source is null ? null : FileStamp.Take(database, source, file, settings);
        var rows = new TableFile(file, settings);
        if (stamp is { LoadedRows: not null })
        {
            return StagedTable.Unchanged(database, rows, settings, stamp);
        }

        var table = StagedTable.Create(database, rows, settings, cancellation);
        table.Stamp = file.HasChanged ? null : stamp?.Text;
        return table;
    }
}
