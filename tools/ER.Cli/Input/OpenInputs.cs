namespace ER.Cli.Input;

/// <summary>A run's files, held open to its end, so that even a pipe can be read again for the results.</summary>
internal sealed class OpenInputs : IDisposable
{
    private readonly List<InputFile> files = [];
    private readonly Dictionary<string, (InputFile File, StagedTable? Table)> bySource = [];

    public InputFile Open(string path)
    {
        files.Add(InputFile.Open(path));
        return files[^1];
    }

    /// <param name="sources">One for each file, as are <paramref name="tables"/>.</param>
    public void Remember(IEnumerable<string> sources, IEnumerable<StagedTable?> tables)
    {
        foreach ((string source, InputFile file, StagedTable? table) in sources.Zip(files, tables))
        {
            bySource[source] = (file, table);
        }
    }

    /// <summary>Both are null for a source that this run did not read from a file.</summary>
    public (InputFile? File, StagedTable? Table) Of(string source) => bySource.GetValueOrDefault(source);

    public bool Includes(string path) => files.Exists(file => Path.GetFullPath(file.Path) == Path.GetFullPath(path));

    public void Dispose() => files.ForEach(file => file.Dispose());
}
