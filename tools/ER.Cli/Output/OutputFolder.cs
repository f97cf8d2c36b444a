using System.Text;

namespace ER.Cli.Output;

/// <summary>Writes files under temporary names and moves them into place together, so a failure leaves earlier output whole.</summary>
internal sealed class OutputFolder(string path) : IDisposable
{
    private readonly List<(string Name, string Temporary)> pending = [];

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

            File.Create(System.IO.Path.Combine(nearest, TemporaryName("er")), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"Cannot write to the folder '{Path}': {exception.Message}");
        }
    }

    /// <summary>Writes a UTF-8 file that takes its name at <see cref="Commit"/>.</summary>
    public void Write(string name, Action<TextWriter> write)
    {
        Directory.CreateDirectory(Path);
        string temporary = System.IO.Path.Combine(Path, TemporaryName(name));
        pending.Add((name, temporary));
        using var writer = new StreamWriter(temporary, append: false, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
        write(writer);
    }

    public void Commit()
    {
        // A file that Excel holds open cannot be replaced. Find that out before any other has been.
        foreach (string target in Names.Select(Target).Where(System.IO.Path.Exists))
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }

        foreach ((string name, string temporary) in pending)
        {
            File.Move(temporary, Target(name), overwrite: true);
        }
    }

    public void Dispose() => pending.ForEach(file => File.Delete(file.Temporary));

    private static string TemporaryName(string name) => $".{name}.{Guid.NewGuid():N}.tmp";

    private string Target(string name) => System.IO.Path.Combine(Path, name);
}
