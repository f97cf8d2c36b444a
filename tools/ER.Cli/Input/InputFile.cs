using System.IO.Compression;

namespace ER.Cli.Input;

/// <summary>A file named by the user, whose content can be read any number of times, with gzip undone.</summary>
internal sealed class InputFile : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly bool isCopy;

    private InputFile(string path, string contentPath, bool isCopy)
    {
        Path = path;
        ContentPath = contentPath;
        this.isCopy = isCopy;
    }

    /// <summary>As the user wrote it, for messages.</summary>
    public string Path { get; }

    /// <summary>Where the content is on disk, for a library that opens files itself.</summary>
    public string ContentPath { get; }

    /// <summary>In lower case with its dot, ignoring a final .gz.</summary>
    public string Extension => System.IO.Path.GetExtension(WithoutGzip(Path)).ToLowerInvariant();

    public static string NameWithoutExtension(string path) => System.IO.Path.GetFileNameWithoutExtension(WithoutGzip(path));

    /// <exception cref="InputException">The file is missing, unreadable or damaged gzip.</exception>
    public static InputFile Open(string path)
    {
        if (Secrets.LooksLikeConnectionString(path) && !File.Exists(path))
        {
            throw new InputException("A connection string was given where a file was expected. Put --server before it.");
        }

        try
        {
            using FileStream stream = OpenShared(path);

            // A pipe can be read only once, and every format is read at least twice.
            InputFile file = stream.CanSeek ? new InputFile(path, path, isCopy: false) : Copy(path, stream);
            return file.StartsWith([0x1F, 0x8B]) ? Decompress(file) : file;
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw InputException.In(path, path.StartsWith('-') ? "there is no such option or file." : "there is no such file.");
        }
        catch (UnauthorizedAccessException)
        {
            throw InputException.In(path, Directory.Exists(path) ? "this is a folder, not a file." : "permission to read is denied.");
        }
    }

    /// <summary>A new seekable stream over the content.</summary>
    public Stream OpenRead() => OpenShared(ContentPath);

    public bool StartsWith(ReadOnlySpan<byte> signature) => Head(signature.Length).AsSpan().SequenceEqual(signature);

    /// <summary>Up to <paramref name="count"/> bytes from the start.</summary>
    public byte[] Head(int count)
    {
        using Stream stream = OpenRead();
        var head = new byte[count];
        return head[..stream.ReadAtLeast(head, count, throwOnEndOfStream: false)];
    }

    public void Dispose()
    {
        if (isCopy)
        {
            File.Delete(ContentPath);
        }
    }

    // Sharing for writing lets us read a file that Excel has open.
    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);

    private static string WithoutGzip(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;

    private static InputFile Decompress(InputFile compressed)
    {
        using (compressed)
        {
            try
            {
                using var content = new GZipStream(compressed.OpenRead(), CompressionMode.Decompress);
                return Copy(compressed.Path, content);
            }
            catch (InvalidDataException)
            {
                throw InputException.In(compressed.Path, "the gzip data is damaged or cut short.");
            }
        }
    }

    private static InputFile Copy(string path, Stream content)
    {
        var copy = new InputFile(path, System.IO.Path.GetTempFileName(), isCopy: true);
        try
        {
            using FileStream target = File.OpenWrite(copy.ContentPath);
            content.CopyTo(target);
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }
}
