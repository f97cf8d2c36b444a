using System.IO.Compression;

namespace ER.Cli.Input;

/// <summary>A file named by the user, whose content can be read any number of times, with gzip and zip undone.</summary>
internal sealed class InputFile : IDisposable
{
    private const int BufferSize = 1 << 16;
    private const string CopyName = "er-input";

    private readonly string contentName;
    private readonly PrivateFile? copy;
    private readonly (long Length, DateTime Written) stamp;

    private InputFile(string path, string contentName, PrivateFile? copy)
    {
        Path = path;
        ContentPath = copy?.Path ?? path;
        this.contentName = contentName;
        this.copy = copy;
        stamp = Stamp();
    }

    /// <summary>As the user wrote it, for messages.</summary>
    public string Path { get; }

    /// <summary>Where the content is on disk, for a library that opens files itself.</summary>
    public string ContentPath { get; }

    /// <summary>In lower case with its dot, ignoring a final .gz. For a zip, that of the file inside.</summary>
    public string Extension => System.IO.Path.GetExtension(WithoutPacking(contentName)).ToLowerInvariant();

    /// <summary>Whether reading it again would give something else.</summary>
    public bool HasChanged => copy is null && Stamp() != stamp;

    public static string NameWithoutExtension(string path) => System.IO.Path.GetFileNameWithoutExtension(WithoutPacking(path));

    /// <exception cref="InputException">The file is missing, unreadable or a damaged archive.</exception>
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
            InputFile file = stream.CanSeek ? new InputFile(path, path, null) : Copy(path, path, stream.CopyTo);
            return Gunzip(Unzip(file));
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

    public void Dispose() => copy?.Dispose();

    // Sharing for writing lets us read a file that Excel has open.
    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);

    private static string WithoutPacking(string path) =>
        System.IO.Path.GetExtension(path).ToLowerInvariant() is ".gz" or ".zip" ? path[..path.LastIndexOf('.')] : path;

    private static InputFile Gunzip(InputFile file)
    {
        if (!file.StartsWith([0x1F, 0x8B]))
        {
            return file;
        }

        using (file)
        {
            try
            {
                using var content = new GZipStream(file.OpenRead(), CompressionMode.Decompress);
                return Copy(file.Path, file.contentName, content.CopyTo);
            }
            catch (InvalidDataException)
            {
                throw InputException.In(file.Path, "the gzip data is damaged or cut short.");
            }
        }
    }

    private static InputFile Unzip(InputFile file)
    {
        InputFile? result = null;
        try
        {
            using var archive = ZippedFile.Open(file);
            return result = archive is null ? file : Copy(file.Path, archive.Name, archive.CopyTo);
        }
        finally
        {
            if (result != file)
            {
                file.Dispose();
            }
        }
    }

    private static InputFile Copy(string path, string contentName, Action<Stream> write)
    {
        PrivateFile.RemoveAbandoned(System.IO.Path.GetTempPath(), CopyName);
        var copy = new PrivateFile(System.IO.Path.GetTempPath(), CopyName);
        try
        {
            using (Stream target = copy.OpenWrite())
            {
                write(target);
            }

            return new InputFile(path, contentName, copy);
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private (long Length, DateTime Written) Stamp()
    {
        var file = new FileInfo(ContentPath);
        FileSystemInfo target = file.Exists ? file.ResolveLinkTarget(returnFinalTarget: true) ?? file : file;
        return target is FileInfo { Exists: true } found ? (found.Length, found.LastWriteTimeUtc) : default;
    }
}
