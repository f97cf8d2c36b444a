using System.Data;

namespace ER.Deployment;

/// <summary>Streams rows to SqlBulkCopy, which reads by position and so uses little of <see cref="IDataReader"/>.</summary>
internal sealed class RowReader : IDataReader
{
    private readonly IEnumerator<object?[]> rows;
    private readonly CancellationToken cancellation;
    private bool isFirstRowWaiting;

    public RowReader(IEnumerable<object?[]> source, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        rows = source.GetEnumerator();
        isFirstRowWaiting = rows.MoveNext();
        FieldCount = isFirstRowWaiting ? rows.Current.Length : 0;
    }

    /// <summary>Zero when there are no rows.</summary>
    public int FieldCount { get; }

    public int Depth => 0;

    public bool IsClosed => false;

    public int RecordsAffected => -1;

    public object this[int i] => GetValue(i);

    public object this[string name] => throw new NotSupportedException();

    public bool Read()
    {
        cancellation.ThrowIfCancellationRequested();
        bool hasRow = isFirstRowWaiting || rows.MoveNext();
        isFirstRowWaiting = false;
        return hasRow;
    }

    public object GetValue(int i) => rows.Current[i] ?? DBNull.Value;

    public bool IsDBNull(int i) => rows.Current[i] is null or DBNull;

    public bool NextResult() => false;

    public void Close() => Dispose();

    public void Dispose() => rows.Dispose();

    public bool GetBoolean(int i) => throw new NotSupportedException();

    public byte GetByte(int i) => throw new NotSupportedException();

    public long GetBytes(int i, long fieldOffset, byte[]? buffer, int bufferoffset, int length) =>
        throw new NotSupportedException();

    public char GetChar(int i) => throw new NotSupportedException();

    public long GetChars(int i, long fieldoffset, char[]? buffer, int bufferoffset, int length) =>
        throw new NotSupportedException();

    public IDataReader GetData(int i) => throw new NotSupportedException();

    public string GetDataTypeName(int i) => throw new NotSupportedException();

    public DateTime GetDateTime(int i) => throw new NotSupportedException();

    public decimal GetDecimal(int i) => throw new NotSupportedException();

    public double GetDouble(int i) => throw new NotSupportedException();

    public Type GetFieldType(int i) => throw new NotSupportedException();

    public float GetFloat(int i) => throw new NotSupportedException();

    public Guid GetGuid(int i) => throw new NotSupportedException();

    public short GetInt16(int i) => throw new NotSupportedException();

    public int GetInt32(int i) => throw new NotSupportedException();

    public long GetInt64(int i) => throw new NotSupportedException();

    public string GetName(int i) => throw new NotSupportedException();

    public int GetOrdinal(string name) => throw new NotSupportedException();

    public DataTable? GetSchemaTable() => throw new NotSupportedException();

    public string GetString(int i) => throw new NotSupportedException();

    public int GetValues(object[] values) => throw new NotSupportedException();
}
