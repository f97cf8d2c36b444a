using System.IO.Compression;
using System.IO.Hashing;

namespace ER.Cli.Input;

/// <summary>The one file in a zip archive.</summary>
internal sealed class ZippedFile(string path, ZipArchiveEntry entry) : IDisposable
{
    private const int NamesShown = 5;

    public string Name => entry.Name;

    /// <summary>Null for anything but an archive. A workbook is a zip too, but not an archive.</summary>
    /// <exception cref="InputException">It is damaged, has a password, or does not hold exactly one file.</exception>
    public static ZippedFile? Open(InputFile file)
    {
        if (!file.StartsWith("PK\x03\x04"u8) && !file.StartsWith("PK\x05\x06"u8))
        {
            return null;
        }

        Stream stream = file.OpenRead();
        ZippedFile? zipped = null;
        try
        {
            var archive = new ZipArchive(stream);
            return zipped = archive.GetEntry("[Content_Types].xml") is null ? new ZippedFile(file.Path, OnlyFile(file.Path, archive)) : null;
        }
        catch (InvalidDataException)
        {
            throw Damaged(file.Path);
        }
        finally
        {
            if (zipped is null)
            {
                stream.Dispose();
            }
        }
    }

    public void CopyTo(Stream target)
    {
        // ZipArchive does not check what it unpacks.
        var checksum = new Crc32();
        try
        {
            using Stream content = entry.Open();
            var buffer = new byte[1 << 16];
            for (int count; (count = content.Read(buffer)) > 0;)
            {
                checksum.Append(buffer.AsSpan(0, count));
                target.Write(buffer, 0, count);
            }
        }
        catch (InvalidDataException)
        {
            throw InputException.In(path, "the zip is damaged, or packed by a method other than deflate. Unzip it first.");
        }

        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw Damaged(path);
        }
    }

    public void Dispose() => entry.Archive.Dispose();

    private static ZipArchiveEntry OnlyFile(string path, ZipArchive archive)
    {
        // Folders have no name, and macOS adds hidden files of its own.
        List<ZipArchiveEntry> files = [.. archive.Entries.Where(entry => entry.Name is not ("" or ['.', ..]))];
        return files switch
        {
            [{ IsEncrypted: true }] => throw InputException.In(path, "the zip has a password. Unzip it first."),
            [var only] => only,
            [] => throw InputException.In(path, "the zip holds no file."),
            _ when archive.GetEntry("mimetype") is not null => throw InputException.In(path, "this is an OpenDocument file. Save it as .xlsx or CSV."),
            _ => throw InputException.In(path, $"the zip holds {files.Count:N0} files, such as "
                + $"{string.Join(", ", files.Take(NamesShown).Select(entry => entry.FullName))}. Unzip it, and name the ones to read."),
        };
    }

    private static InputException Damaged(string path) => InputException.In(path, "the zip or workbook is damaged or cut short.");
}
