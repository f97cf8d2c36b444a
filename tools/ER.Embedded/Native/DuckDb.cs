using System.Runtime.InteropServices;

namespace ER.Embedded;

/// <summary>The part of DuckDB's C API that the engine uses, over raw handles so that vectors cost nothing to reach.</summary>
internal static unsafe partial class DuckDb
{
    public const int VectorSize = 2048;
    private const string Library = "duckdb";
    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    static DuckDb() => Allocator.Configure();

    [LibraryImport(Library)] public static partial int duckdb_create_config(out nint config);
    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int duckdb_set_config(nint config, string name, string value);
    [LibraryImport(Library)] public static partial void duckdb_destroy_config(ref nint config);
    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int duckdb_open_ext(string? path, out nint database, nint config, out nint error);
    [LibraryImport(Library)] public static partial void duckdb_close(ref nint database);
    [LibraryImport(Library)] public static partial int duckdb_connect(nint database, out nint connection);
    [LibraryImport(Library)] public static partial void duckdb_disconnect(ref nint connection);
    [LibraryImport(Library)] public static partial void duckdb_interrupt(nint connection);
    [LibraryImport(Library)] public static partial void duckdb_free(nint memory);

    [LibraryImport(Library)] public static partial nint duckdb_create_task_state(nint database);
    [LibraryImport(Library)] public static partial long duckdb_execute_n_tasks_state(nint state, long most);
    [LibraryImport(Library)] public static partial void duckdb_destroy_task_state(nint state);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int duckdb_query(nint connection, string sql, out Result result);
    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int duckdb_prepare(nint connection, string sql, out nint statement);
    [LibraryImport(Library)] public static partial nint duckdb_prepare_error(nint statement);
    [LibraryImport(Library)] public static partial int duckdb_pending_prepared(nint statement, out nint pending);
    [LibraryImport(Library)] public static partial int duckdb_pending_prepared_streaming(nint statement, out nint pending);
    [LibraryImport(Library)] public static partial PendingState duckdb_pending_execute_task(nint pending);
    [LibraryImport(Library)] public static partial nint duckdb_pending_error(nint pending);
    [LibraryImport(Library)] public static partial int duckdb_execute_pending(nint pending, out Result result);
    [LibraryImport(Library)] public static partial void duckdb_destroy_pending(ref nint pending);
    [LibraryImport(Library)] public static partial void duckdb_destroy_prepare(ref nint statement);
    [LibraryImport(Library)] public static partial nint duckdb_result_error(ref Result result);
    [LibraryImport(Library)] public static partial long duckdb_rows_changed(ref Result result);
    [LibraryImport(Library)] public static partial void duckdb_destroy_result(ref Result result);
    [LibraryImport(Library)] public static partial nint duckdb_fetch_chunk(Result result);

    [LibraryImport(Library)] public static partial nint duckdb_create_data_chunk(nint[] types, long count);
    [LibraryImport(Library)] public static partial void duckdb_destroy_data_chunk(ref nint chunk);
    [LibraryImport(Library)] public static partial void duckdb_data_chunk_reset(nint chunk);
    [LibraryImport(Library)] public static partial long duckdb_data_chunk_get_size(nint chunk);
    [LibraryImport(Library)] public static partial void duckdb_data_chunk_set_size(nint chunk, long size);
    [LibraryImport(Library)] public static partial nint duckdb_data_chunk_get_vector(nint chunk, long column);

    [LibraryImport(Library)] public static partial byte* duckdb_vector_get_data(nint vector);
    [LibraryImport(Library)] public static partial ulong* duckdb_vector_get_validity(nint vector);
    [LibraryImport(Library)] public static partial void duckdb_vector_ensure_validity_writable(nint vector);
    [LibraryImport(Library), SuppressGCTransition]
    public static partial void duckdb_unsafe_vector_assign_string_element_len(nint vector, long row, byte* bytes, long length);
    [LibraryImport(Library)] public static partial nint duckdb_list_vector_get_child(nint vector);
    [LibraryImport(Library)] public static partial int duckdb_list_vector_reserve(nint vector, long capacity);
    [LibraryImport(Library)] public static partial int duckdb_list_vector_set_size(nint vector, long size);
    [LibraryImport(Library)] public static partial nint duckdb_struct_vector_get_child(nint vector, long field);

    [LibraryImport(Library)] public static partial nint duckdb_create_logical_type(int type);
    [LibraryImport(Library)] public static partial nint duckdb_create_decimal_type(byte precision, byte scale);
    [LibraryImport(Library)] public static partial nint duckdb_create_list_type(nint element);
    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint duckdb_create_struct_type(nint[] types, string[] names, long count);
    [LibraryImport(Library)] public static partial void duckdb_destroy_logical_type(ref nint type);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int duckdb_appender_create(nint connection, string? schema, string table, out nint appender);
    [LibraryImport(Library)] public static partial int duckdb_append_data_chunk(nint appender, nint chunk);
    [LibraryImport(Library)] public static partial int duckdb_appender_close(nint appender);
    [LibraryImport(Library)] public static partial nint duckdb_appender_error(nint appender);
    [LibraryImport(Library)] public static partial int duckdb_appender_destroy(ref nint appender);

    [LibraryImport(Library)] public static partial nint duckdb_create_scalar_function();
    [LibraryImport(Library)] public static partial void duckdb_destroy_scalar_function(ref nint function);
    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial void duckdb_scalar_function_set_name(nint function, string name);
    [LibraryImport(Library)] public static partial void duckdb_scalar_function_add_parameter(nint function, nint type);
    [LibraryImport(Library)] public static partial void duckdb_scalar_function_set_return_type(nint function, nint type);
    [LibraryImport(Library)] public static partial void duckdb_scalar_function_set_special_handling(nint function);
    [LibraryImport(Library)] public static partial void duckdb_scalar_function_set_volatile(nint function);
    [LibraryImport(Library)]
    public static partial void duckdb_scalar_function_set_extra_info(
        nint function, nint info, delegate* unmanaged<nint, void> destroy);
    [LibraryImport(Library)]
    public static partial void duckdb_scalar_function_set_function(nint function, delegate* unmanaged<nint, nint, nint, void> body);
    [LibraryImport(Library)] public static partial int duckdb_register_scalar_function(nint connection, nint function);
    [LibraryImport(Library)] public static partial nint duckdb_scalar_function_get_extra_info(nint call);
    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial void duckdb_scalar_function_set_error(nint call, string error);

    public static nint CreateType(SqlType type) => type.IsDecimal
        ? duckdb_create_decimal_type((byte)type.Precision, (byte)type.Scale)
        : duckdb_create_logical_type(type.StorageId);

    public static void DestroyType(nint type) => duckdb_destroy_logical_type(ref type);

    public enum PendingState
    {
        Ready,
        NotReady,
        Failed,
        NoTasksAvailable,
    }

    /// <summary>duckdb_result, whose fields are reached only through functions.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Result
    {
        private fixed long fields[6];
    }
}
