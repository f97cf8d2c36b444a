using ER.Data;

namespace ER.Embedded;

/// <summary>Upkeep of a database file that no session has open.</summary>
public static class DatabaseFile
{
    /// <summary>
    /// Replaces the file by a copy of what it holds now. DuckDB marks deleted rows and freed blocks without erasing them,
    /// so only a copy is rid of their bytes. After a failure the file is as it was.
    /// </summary>
    /// <returns>Its new length.</returns>
    /// <exception cref="DatabaseException">The file cannot be opened or copied.</exception>
    public static long Compact(string path, CancellationToken cancellation)
    {
        path = Path.GetFullPath(path);
        string folder = path + ".compacting", copy = Path.Combine(folder, "copy.db");
        var store = new Store(new EmbeddedOptions { Path = path });
        try
        {
            Connection connection = store.Connect();
            try
            {
                // The file is locked now, so anything here was left by a killed run.
                Remove(folder, copy);
                _ = OperatingSystem.IsWindows()
                    ? Directory.CreateDirectory(folder)
                    : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
                Copy(connection, copy, cancellation);

                // Moved under the lock, so that no other process can write to the old file first. Windows moves only a closed one.
                if (!OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(copy, File.GetUnixFileMode(path));
                    File.Move(copy, path, overwrite: true);
                }
            }
            finally
            {
                store.Disconnect(connection);
            }

            if (OperatingSystem.IsWindows())
            {
                File.Replace(copy, path, null);
            }

            return new FileInfo(path).Length;
        }
        finally
        {
            Remove(folder, copy);
        }
    }

    private static void Copy(Connection connection, string target, CancellationToken cancellation)
    {
        connection.Cancellation = cancellation;
        try
        {
            // Rows keep their order, which is that of their keys.
            connection.Command($"""
                CHECKPOINT;
                SET preserve_insertion_order = true;
                ATTACH {SqlText.Quote(target)} AS compacted (TYPE duckdb, ROW_GROUP_SIZE 16384);
                COPY FROM DATABASE stored TO compacted;
                CHECKPOINT compacted;
                DETACH compacted;
                """);
        }
        catch (SqlError error)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new DatabaseException(error.Number, error.Message);
        }
    }

    private static void Remove(string folder, string copy)
    {
        if (Directory.Exists(folder))
        {
            File.Delete(copy);
            File.Delete(copy + ".wal");
            Directory.Delete(folder);
        }
    }
}
