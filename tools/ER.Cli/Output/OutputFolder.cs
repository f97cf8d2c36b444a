using System.Text;

namespace ER.Cli.Output;

/// <summary>Writes files under temporary names and moves them into place together, so a failure leaves earlier output whole.</summary>
internal sealed class OutputFolder(string path) : IDisposable
{
    private readonly List<(string Name, PrivateFile File)> pending = [];

    public string Path { get; } = path;

    public IEnumerable<string> Names => pending.Select(file => file.Name);

    /// <summary>Fails now, rather than after a long run, if files cannot be written here. Leaves nothing behind.</summary>
    public void CheckWritable()
    {
        try
        {
            string nearest = System.IO.Path.GetFullPath(Path);
            while (!System.IO.Path.Exists(nearest) && System.IO.Path.GetDirectoryName(nearest) is { } parent)
            {
                nearest = parent;
            }

            if (File.Exists(nearest))
            {
                throw InputException.In(Path, $"cannot be the output folder, because {nearest} is a file.");
            }

            new PrivateFile(nearest, "er").Dispose();
            PrivateFile.RemoveAbandoned(Path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"Cannot write to the folder '{Path}': {exception.Message}");
        }
    }

    /// <summary>Writes a UTF-8 file that takes its name at <see cref="Commit"/>.</summary>
    public void Write(string name, Action<TextWriter> write)
    {
        using TextWriter writer = Create(name);
        write(writer);
    }

    /// <summary>As <see cref="Write"/>, for a caller that writes later, and disposes the writer before the commit.</summary>
    public TextWriter Create(string name)
    {
        Directory.CreateDirectory(Path);
        var file = new PrivateFile(Path, name);
        pending.Add((name, file));
        return new StreamWriter(file.OpenWrite(), new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
    }

    public void Commit()
    {
        // A file that Excel holds open cannot be replaced. Find that out before any other has been.
        foreach (string target in Names.Select(Target).Where(System.IO.Path.Exists))
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }

        pending.ForEach(file => file.File.MoveTo(Target(file.Name)));
    }

    public void Dispose() => pending.ForEach(file => file.File.Dispose());

    private string Target(string name) => System.IO.Path.Combine(Path, name);
}
