using System.Runtime.InteropServices;

namespace ER.Embedded;

/// <summary>
/// Settings for jemalloc, which DuckDB has on Linux. By default it hands freed memory back within a second, and the next
/// statement then pays the kernel to clear it again. These keep it, and let any request reuse it.
/// </summary>
internal static partial class Allocator
{
    private const int ThreadsInArena = 8;

    public static bool KeepsMemory => OperatingSystem.IsLinux();

    /// <summary>Call it before the library is loaded. A setting that the user has made stays.</summary>
    public static void Configure()
    {
        if (KeepsMemory)
        {
            string arenas = SqlText.Number(1 + ((Environment.ProcessorCount - 1) / ThreadsInArena));
            _ = setenv(
                "DUCKDB_JE_MALLOC_CONF",
                $"narenas:{arenas},dirty_decay_ms:-1,muzzy_decay_ms:-1,oversize_threshold:0,lg_extent_max_active_fit:64,cache_oblivious:false",
                overwrite: 0);
        }
    }

    // .NET keeps its own copy of the environment, which native code does not see.
    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int setenv(string name, string value, int overwrite);
}
