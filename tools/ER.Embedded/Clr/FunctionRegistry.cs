using System.Runtime.InteropServices;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>Registers functions with DuckDB when a session first uses them.</summary>
internal sealed unsafe class FunctionRegistry(Connection connection, Transaction transaction)
{
    private static int lastId;
    private readonly Dictionary<object, string> names = [];

    /// <summary>The name by which DuckDB knows the function that <paramref name="key"/> stands for.</summary>
    public string NameOf(object key, Func<VectorFunction> create, bool isVolatile = false)
    {
        if (!names.TryGetValue(key, out string? name))
        {
            name = FormattableString.Invariant($"f{Interlocked.Increment(ref lastId)}");
            Register(name, create(), isVolatile);
            names[key] = name;

            // A registration belongs to the open transaction, like any other change to DuckDB's catalogue.
            transaction.OnRollback(() => names.Remove(key));
        }

        return name;
    }

    private void Register(string name, VectorFunction function, bool isVolatile)
    {
        nint native = duckdb_create_scalar_function();
        duckdb_scalar_function_set_name(native, name);
        foreach (nint type in function.Parameters.Select(CreateType))
        {
            duckdb_scalar_function_add_parameter(native, type);
            DestroyType(type);
        }

        nint resultType = function.CreateResultType();
        duckdb_scalar_function_set_return_type(native, resultType);
        DestroyType(resultType);
        duckdb_scalar_function_set_special_handling(native);
        if (isVolatile)
        {
            duckdb_scalar_function_set_volatile(native);
        }

        duckdb_scalar_function_set_extra_info(native, GCHandle.ToIntPtr(GCHandle.Alloc(function)), &Release);
        duckdb_scalar_function_set_function(native, &Invoke);
        connection.ForgetPlans();
        int state = duckdb_register_scalar_function(connection.Handle, native);
        duckdb_destroy_scalar_function(ref native);
        if (state != 0)
        {
            throw NativeErrors.Translate($"DuckDB refused the function {function.Name}.");
        }
    }

    [UnmanagedCallersOnly]
    private static void Release(nint handle) => GCHandle.FromIntPtr(handle).Free();

    [UnmanagedCallersOnly]
    private static void Invoke(nint call, nint chunk, nint result)
    {
        var function = (VectorFunction)GCHandle.FromIntPtr(duckdb_scalar_function_get_extra_info(call)).Target!;
        try
        {
            function.Run(chunk, result);
        }
        catch (SqlError error)
        {
            duckdb_scalar_function_set_error(call, NativeErrors.Encode(error.Number, error.Message));
        }
        catch (Exception exception)
        {
            string message = $"A .NET Framework error occurred during execution of user-defined routine \"{function.Name}\": "
                + $"{exception.GetType().FullName}: {exception.Message}";
            duckdb_scalar_function_set_error(call, NativeErrors.Encode(6522, message));
        }
    }
}
