using System.Collections.Concurrent;
using System.Reflection;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>A .NET method that DuckDB calls for a chunk of rows at a time, on any of its threads.</summary>
internal abstract class VectorFunction(string name, MethodInfo method, IReadOnlyList<SqlType> parameters)
{
    public string Name { get; } = name;

    public IReadOnlyList<SqlType> Parameters { get; } = parameters;

    public object? Target { get; init; }

    /// <summary>Whether a NULL argument gives NULL, or no rows, without a call.</summary>
    public bool SkipsNulls { get; init; }

    public MethodInfo Method { get; } = method;

    public abstract nint CreateResultType();

    public void Run(nint chunk, nint result)
    {
        var arguments = new ColumnVector[Parameters.Count];
        for (int index = 0; index < arguments.Length; index++)
        {
            arguments[index] = new ColumnVector(Parameters[index]);
        }

        ColumnVector.Attach(arguments, chunk);
        ColumnVector[] nullable = SkipsNulls ? Array.FindAll(arguments, argument => argument.MayHoldNulls) : [];
        Run(arguments, nullable, (int)duckdb_data_chunk_get_size(chunk), result);
    }

    protected abstract void Run(ColumnVector[] arguments, ColumnVector[] nullable, int count, nint result);

    protected static bool AnyNull(ColumnVector[] vectors, int row)
    {
        foreach (ColumnVector vector in vectors)
        {
            if (vector.IsNull(row))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>A function with one value for each row.</summary>
internal sealed class ScalarFunction(string name, MethodInfo method, IReadOnlyList<SqlType> parameters, SqlType resultType)
    : VectorFunction(name, method, parameters)
{
    private static readonly ConcurrentDictionary<MethodInfo, RowCompiler.ScalarRow> Compiled = new();

    public SqlType ResultType { get; } = resultType;

    public override nint CreateResultType() => CreateType(ResultType);

    protected override void Run(ColumnVector[] arguments, ColumnVector[] nullable, int count, nint result)
    {
        RowCompiler.ScalarRow call = Compiled.GetOrAdd(Method, RowCompiler.Scalar);
        var values = new ColumnVector(ResultType);
        values.Attach(result);
        for (int row = 0; row < count; row++)
        {
            if (nullable.Length > 0 && AnyNull(nullable, row))
            {
                values.SetNull(row);
            }
            else
            {
                call(Target, arguments, row, values);
            }
        }
    }
}

/// <summary>A table-valued function, which DuckDB sees as giving a list of structs for each row.</summary>
/// <param name="fillRow">Splits an item into columns. Without it, each item is an array of values.</param>
internal sealed class TableFunction(
    string name, MethodInfo method, IReadOnlyList<SqlType> parameters, IReadOnlyList<Field> columns, MethodInfo? fillRow)
    : VectorFunction(name, method, parameters)
{
    private static readonly ConcurrentDictionary<MethodInfo, RowCompiler.TableRow> CompiledCalls = new();
    private static readonly ConcurrentDictionary<MethodInfo, RowCompiler.FillRow> CompiledFills = new();

    public IReadOnlyList<Field> Columns { get; } = columns;

    /// <summary>For OUTER APPLY: a call with no rows gives one row of NULLs.</summary>
    public bool PadsEmpty { get; init; }

    public static string FieldName(int column) => FormattableString.Invariant($"v{column}");

    public override nint CreateResultType()
    {
        nint[] fields = [.. Columns.Select(column => CreateType(column.Type))];
        nint item = duckdb_create_struct_type(fields, [.. Enumerable.Range(0, fields.Length).Select(FieldName)], fields.Length);
        nint list = duckdb_create_list_type(item);
        Array.ForEach([.. fields, item], DestroyType);
        return list;
    }

    protected override void Run(ColumnVector[] arguments, ColumnVector[] nullable, int count, nint result)
    {
        RowCompiler.TableRow call = CompiledCalls.GetOrAdd(Method, RowCompiler.Table);
        RowCompiler.FillRow fill = fillRow is null ? FillFromArray : CompiledFills.GetOrAdd(fillRow, RowCompiler.Fill);
        ColumnVector[] fields = [.. Columns.Select(column => new ColumnVector(column.Type))];
        var lists = new ColumnVector(SqlType.BigInt);
        lists.Attach(result);
        int size = 0;
        int capacity = 0;
        for (int row = 0; row < count; row++)
        {
            int first = size;
            if (!AnyNull(nullable, row) && call(Target, arguments, row) is { } items)
            {
                foreach (object? item in items)
                {
                    fill(item, fields, NextSlot());
                }
            }

            if (PadsEmpty && size == first)
            {
                FillFromArray(new object?[fields.Length], fields, NextSlot());
            }

            // A list is its offset among the items, then its length.
            lists.At<long>(2 * row) = first;
            lists.At<long>((2 * row) + 1) = size - first;
        }

        _ = duckdb_list_vector_set_size(result, size);

        int NextSlot()
        {
            if (size == capacity)
            {
                capacity = Math.Max(VectorSize, checked(capacity * 2));
                Reserve(result, fields, size, capacity);
            }

            return size++;
        }
    }

    private static void Reserve(nint list, ColumnVector[] fields, int size, int capacity)
    {
        if (duckdb_list_vector_set_size(list, size) != 0 || duckdb_list_vector_reserve(list, capacity) != 0)
        {
            throw new SqlError(701, "There is insufficient memory for the rows of a table-valued function.");
        }

        nint items = duckdb_list_vector_get_child(list);
        for (int column = 0; column < fields.Length; column++)
        {
            fields[column].Attach(duckdb_struct_vector_get_child(items, column));
        }
    }

    private static void FillFromArray(object? item, ColumnVector[] fields, int row) =>
        ColumnVector.SetRow(fields, row, (object?[])item!);
}
