using System.Collections;
using System.Data.Common;
using System.Data.SqlTypes;
using System.Runtime.InteropServices;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>One result set. As with SqlClient, a typed getter refuses NULL and a column of another type.</summary>
internal sealed class ResultReader(Result result, IReadOnlyList<Field> columns) : DbDataReader
{
    private readonly ColumnVector[] vectors = [.. columns.Select(column => new ColumnVector(column.Type))];
    private Result result = result;
    private nint chunk;
    private int size;
    private int row;
    private bool isFinished;
    private bool isClosed;

    public long RowsRead { get; private set; }

    public override int FieldCount => vectors.Length;

    public override int Depth => 0;

    public override bool HasRows => RowsRead > 0 || row + 1 < size || Peek();

    public override bool IsClosed => isClosed;

    public override int RecordsAffected => -1;

    public override object this[int ordinal] => GetValue(ordinal);

    public override object this[string name] => GetValue(GetOrdinal(name));

    public override bool Read()
    {
        if (++row >= size && !Fetch())
        {
            return false;
        }

        RowsRead++;
        return true;
    }

    /// <summary>The current row, with null for NULL.</summary>
    public object?[] ReadRow() => [.. vectors.Select(vector => vector.GetValue(Row))];

    public List<object?[]> ReadAll()
    {
        var rows = new List<object?[]>();
        while (Read())
        {
            rows.Add(ReadRow());
        }

        return rows;
    }

    public override bool NextResult() => false;

    public override void Close()
    {
        if (!isClosed)
        {
            (isClosed, isFinished, size) = (true, true, 0);
            duckdb_destroy_data_chunk(ref chunk);
            duckdb_destroy_result(ref result);
        }
    }

    public override string GetName(int ordinal) => columns[ordinal].Name;

    public override int GetOrdinal(string name) => Field.IndexOf(columns, name) is >= 0 and int ordinal
        ? ordinal
        : throw new ArgumentOutOfRangeException(nameof(name), name, "The result has no such column.");

    public override string GetDataTypeName(int ordinal) => columns[ordinal].Type.Name;

    public override Type GetFieldType(int ordinal) => columns[ordinal].Type.ClrType;

    public override bool IsDBNull(int ordinal) => vectors[ordinal].IsNull(Row);

    public override object GetValue(int ordinal) => vectors[ordinal].GetValue(Row) ?? DBNull.Value;

    public override int GetValues(object[] values)
    {
        int count = Math.Min(values.Length, FieldCount);
        for (int ordinal = 0; ordinal < count; ordinal++)
        {
            values[ordinal] = GetValue(ordinal);
        }

        return count;
    }

    public override string GetString(int ordinal) =>
        vectors[ordinal] is { Type.IsString: true } vector && !vector.IsNull(Row) ? vector.GetString(row) : Unbox<string>(ordinal);

    public override bool GetBoolean(int ordinal) => Get<bool>(ordinal, TypeKind.Bit);

    public override byte GetByte(int ordinal) => Get<byte>(ordinal, TypeKind.TinyInt);

    public override short GetInt16(int ordinal) => Get<short>(ordinal, TypeKind.SmallInt);

    public override int GetInt32(int ordinal) => Get<int>(ordinal, TypeKind.Int);

    public override long GetInt64(int ordinal) => Get<long>(ordinal, TypeKind.BigInt);

    public override float GetFloat(int ordinal) => Get<float>(ordinal, TypeKind.Real);

    public override double GetDouble(int ordinal) => Get<double>(ordinal, TypeKind.Float);

    public override decimal GetDecimal(int ordinal) => Unbox<decimal>(ordinal);

    public override DateTime GetDateTime(int ordinal) => Unbox<DateTime>(ordinal);

    public override Guid GetGuid(int ordinal) => Unbox<Guid>(ordinal);

    public override char GetChar(int ordinal) => throw new NotSupportedException("Use GetString.");

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length) =>
        throw new NotSupportedException("Use GetString.");

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        throw new NotSupportedException("Use GetValue.");

    public override IEnumerator GetEnumerator() => new DbEnumerator(this);

    private int Row => row >= 0 && row < size ? row : throw new InvalidOperationException("The reader is not on a row.");

    private T Get<T>(int ordinal, TypeKind kind)
        where T : unmanaged =>
        vectors[ordinal] is var vector && vector.Type.Kind == kind && !vector.IsNull(Row) ? vector.At<T>(row) : Unbox<T>(ordinal);

    private T Unbox<T>(int ordinal) => (T)(vectors[ordinal].GetValue(Row) ?? throw new SqlNullValueException());

    private bool Peek()
    {
        bool hasRows = Fetch();
        row = -1;
        return hasRows;
    }

    private bool Fetch()
    {
        (row, size) = (0, 0);
        while (!isFinished && size == 0)
        {
            duckdb_destroy_data_chunk(ref chunk);
            chunk = duckdb_fetch_chunk(result);
            isFinished = chunk == 0;
            if (!isFinished)
            {
                size = (int)duckdb_data_chunk_get_size(chunk);
                ColumnVector.Attach(vectors, chunk);
            }
            else if (Marshal.PtrToStringUTF8(duckdb_result_error(ref result)) is { } error)
            {
                throw NativeErrors.Translate(error);
            }
        }

        return size > 0;
    }
}
