using ER.Cli.Rdf;
using ER.Data;

namespace ER.Cli.Input;

/// <summary>Files that have all been read and found sound, ready to become sources.</summary>
internal sealed class Sources : IDisposable
{
    private readonly List<IStagedSource> staged = [];

    /// <summary>Each file's name without its extension; a repeat becomes name_2.</summary>
    public static List<string> NamesOf(IEnumerable<string> paths)
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        return [.. paths.Select(path => UniqueName.Add(Row.Clean(InputFile.NameWithoutExtension(path)) ?? "source", taken))];
    }

    /// <summary>Reads every file before any is loaded, so that a bad file leaves the database as it was.</summary>
    public static Sources Stage(IDatabase database, IReadOnlyList<string> paths, ReadSettings settings, Terminal terminal)
    {
        var sources = new Sources();
        try
        {
            foreach (string path in paths)
            {
                using var file = InputFile.Open(path);
                sources.staged.Add(Stage(database, file, settings, terminal.Cancellation));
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

    private static IStagedSource Stage(IDatabase database, InputFile file, ReadSettings settings, CancellationToken cancellation) =>
        RdfFile.IsRdf(file)
            ? StagedGraph.Create(database, new RdfFile(file, settings.BaseIri), cancellation)
            : StagedTable.Create(database, new TableFile(file, settings), settings, cancellation);
}
