using System.Runtime.InteropServices;
using ER.Data;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>Opens DuckDB with the engine's settings, and attaches the database.</summary>
/// <param name="scratchFolder">For a temporary database.</param>
internal sealed class NativeSetup(EmbeddedOptions options, int threads, string? scratchFolder)
{
    /// <summary>These cost more than they save: the first in running, and the others in planning.</summary>
    public const string CostlyOptimizers = "top_n_window_elimination,compressed_materialization,common_subplan";

    public const string FileCatalog = "stored";

    /// <summary>A seek reads one group of rows, so a file's are an eighth of DuckDB's usual size.</summary>
    private const int RowGroupSize = 16_384;

    /// <summary>Told of two threads, DuckDB grows one hash table for a thread's groups. With more it partitions them, to fit the cache.</summary>
    private int PlannedThreads => threads == 2 ? 4 : threads;

    public nint Open()
    {
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        (string Name, string? Value)[] settings =
        [
            ("memory_limit", options.MemoryLimit),
            ("threads", SqlText.Number(PlannedThreads)),
            ("external_threads", SqlText.Number(PlannedThreads)),
            ("temp_directory", scratchFolder ?? Path.GetFullPath(options.Path!) + ".tmp"),
            ("preserve_insertion_order", "false"),
            ("dynamic_or_filter_threshold", "200"),
            ("default_null_order", "nulls_first_on_asc_last_on_desc"),

            // Memory that is kept spares many page faults, but under a cap it must go back.
            ("allocator_bulk_deallocation_flush_threshold", options.MemoryLimit is null ? $"{available}B" : null),
            ("block_allocator_memory", options.MemoryLimit is null && !Allocator.KeepsMemory ? $"{available / 4}B" : null),

            // A temporary database's rows stay in memory, uncompressed, until they must spill.
            ("enable_optimistic_write", options.Path is null ? "false" : null),
            ("checkpoint_threshold", options.Path is null ? "1000TB" : null),

            ("disabled_optimizers", CostlyOptimizers),
            ("autoinstall_known_extensions", "false"),
            ("autoload_known_extensions", "false"),
        ];
        _ = duckdb_create_config(out nint config);
        try
        {
            foreach ((string name, string? value) in settings)
            {
                if (value is not null && duckdb_set_config(config, name, value) != 0)
                {
                    throw new DatabaseException(15129, $"'{value}' is not a valid value for {name.Replace('_', ' ')}.");
                }
            }

            if (duckdb_open_ext(null, out nint opened, config, out nint error) == 0)
            {
                return opened;
            }

            string? reason = Marshal.PtrToStringUTF8(error);
            duckdb_free(error);
            throw new DatabaseException(5120, $"Unable to open the database {options.Path}. {reason}");
        }
        finally
        {
            duckdb_destroy_config(ref config);
        }
    }

    public void Attach(Connection connection)
    {
        // A full path cannot be taken for one of DuckDB's special names, such as :memory:.
        string path = options.Path is null ? Path.Combine(scratchFolder!, "scratch") : Path.GetFullPath(options.Path);
        try
        {
            connection.Command($"ATTACH {SqlText.Quote(path)} AS {FileCatalog} (TYPE duckdb, {Layout()})");
            if (options.Path is null)
            {
                connection.Command("PRAGMA disable_checkpoint_on_shutdown");
            }
        }
        catch (SqlError error)
        {
            throw new DatabaseException(5120, $"Unable to open the database {options.Path ?? path}. {error.Message}");
        }
    }

    // A temporary database has a file that is never written, because DuckDB takes these options only for a file. In memory, each
    // column of a group of rows has a whole block for its NULLs, so few threads are better served by groups of twice the usual size.
    private string Layout() => options.Path is null
        ? $"RECOVERY_MODE no_wal_writes, STORAGE_VERSION 'latest', ROW_GROUP_SIZE {(threads <= 4 ? "260096" : "122880")}"
        : $"ROW_GROUP_SIZE {SqlText.Number(RowGroupSize)}";
}
