using ER.Data;

namespace ER.Cli.Commands;

/// <summary>Says what to do about a database file that cannot be used, in place of the storage library's own words.</summary>
internal static class DatabaseFileFaults
{
    public const string Restore = "Restore it from a copy. Or move it away and run the job again, which loses its decisions and entity ids.";

    private const int CannotOpen = 5120;
    private const int NotOurs = 5172;
    private const int DiskError = 823;
    private const int EngineError = 8624;

    public static bool IsDamage(DatabaseException error) => error.Number is CannotOpen or DiskError or EngineError
        && Mentions(error, "Corrupt database file", "Could not read enough bytes", "Could not read all bytes", "Serialization Error", "replaying WAL");

    public static T Explained<T>(string? path, Func<T> open)
    {
        try
        {
            return open();
        }
        catch (DatabaseException error) when (path is not null && Remedy(error) is { } remedy)
        {
            throw new IOException($"{path}: {remedy}", error);
        }
    }

    private static string? Remedy(DatabaseException error) => error.Number switch
    {
        CannotOpen when Mentions(error, "Could not set lock", "another process", "already open") =>
            "another program has this database open, and only one can at a time. Wait for it to end, or work on a copy of the file.",
        CannotOpen when Mentions(error, "Permission denied", "Access is denied", "Read-only file system") =>
            "you may not write to this file or its folder, which even reading needs. Change the permissions, or work on a copy.",
        CannotOpen when Mentions(error, "not a valid DuckDB") => $"this is not a database that er made, or its start is damaged. Check --db. {Restore}",
        NotOurs => "this is not a database that er made. Give --db another name.",
        _ => IsDamage(error) ? $"the database file is damaged or cut short. {Restore}" : null,
    };

    private static bool Mentions(DatabaseException error, params string[] phrases) =>
        phrases.Any(phrase => error.Message.Contains(phrase, StringComparison.OrdinalIgnoreCase));
}
