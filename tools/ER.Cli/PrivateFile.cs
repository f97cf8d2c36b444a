using System.Text.RegularExpressions;
using Microsoft.Win32.SafeHandles;

namespace ER.Cli;

/// <summary>
/// A temporary file of users' data. Only its owner can read it, and it is held open for as long as it is wanted,
/// which is how a later run tells that a killed one left it behind.
/// </summary>
internal sealed partial class PrivateFile : IDisposable
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly SafeFileHandle hold;

    public PrivateFile(string folder, string name)
    {
        Path = NewPath(folder, name);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
        }

        new FileStream(Path, options).Dispose();
        hold = File.OpenHandle(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
    }

    public string Path { get; }

    /// <summary>Deletes the folder's temporary files that no process holds: all of them, or those made for one name.</summary>
    public static void RemoveAbandoned(string folder, string name = "*")
    {
        foreach (string path in Directory.Exists(folder) ? Directory.GetFiles(folder, $".{name}.*.tmp") : [])
        {
            try
            {
                // An empty one holds nothing, and may be another run's in the moment before it is held.
                if (TemporaryName().IsMatch(path) && new FileInfo(path).Length > 0)
                {
                    File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None, FileOptions.DeleteOnClose).Dispose();
                }
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // It is in use, or someone else's.
            }
        }
    }

    public Stream OpenWrite() => new FileStream(Path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    /// <summary>Makes it a lasting file, with the permissions of the one that it replaces, or else those of any new file.</summary>
    public void MoveTo(string target)
    {
        if (!OperatingSystem.IsWindows())
        {
            using SafeFileHandle usual = File.OpenHandle(
                NewPath(System.IO.Path.GetDirectoryName(Path)!, "er"), FileMode.CreateNew, FileAccess.Write, options: FileOptions.DeleteOnClose);
            UnixFileMode mode = File.Exists(target) ? File.GetUnixFileMode(target) : File.GetUnixFileMode(usual);
            if (mode != File.GetUnixFileMode(hold))
            {
                File.SetUnixFileMode(hold, mode);
            }
        }

        File.Move(Path, target, overwrite: true);
        hold.Dispose();
    }

    public void Dispose()
    {
        hold.Dispose();
        File.Delete(Path);
    }

    private static string NewPath(string folder, string name) => System.IO.Path.Combine(folder, $".{name}.{Guid.NewGuid():N}.tmp");

    [GeneratedRegex(@"\.[0-9a-f]{32}\.tmp$")]
    private static partial Regex TemporaryName();
}
