using System.Buffers.Binary;
using System.Runtime.Intrinsics.X86;
using System.Text;
using static ER.Embedded.DuckDb;

namespace ER.Embedded;

/// <summary>One column of a DuckDB chunk, read and written in place.</summary>
internal sealed unsafe class ColumnVector(SqlType type)
{
    // A string takes 16 bytes: its length, then either all of it or a 4-byte prefix and a pointer.
    private const int InlineLength = 12;
    private const int StackBytes = 1024;
    private const int DecodedBits = 5;
    private const int RowsAhead = 3;
    private const uint CacheLine = 64;
    private const uint PrefetchedBytes = 256;

    private nint handle;
    private byte* data;
    private int size;
    private ulong* validity;
    private Decoded[]? decoded;
    private byte[] scratch = [];

    public SqlType Type { get; } = type;

    /// <summary>The declared length of a string or binary value.</summary>
    public int Limit { get; } = type.IsMax ? int.MaxValue : type.Length;

    public static void Attach(ColumnVector[] vectors, nint chunk)
    {
        int rows = (int)duckdb_data_chunk_get_size(chunk);
        for (int column = 0; column < vectors.Length; column++)
        {
            vectors[column].Attach(duckdb_data_chunk_get_vector(chunk, column), rows);
        }
    }

    public static void SetRow(ColumnVector[] vectors, int row, object?[] values)
    {
        for (int column = 0; column < vectors.Length; column++)
        {
            vectors[column].SetValue(row, values[column]);
        }
    }

    /// <param name="rows">How many it is known to hold, if it is to be read.</param>
    public void Attach(nint vector, int rows = 0)
    {
        handle = vector;
        data = duckdb_vector_get_data(vector);
        validity = duckdb_vector_get_validity(vector);
        size = rows;
        Array.Clear(decoded ?? []);
    }

    public bool MayHoldNulls => validity != null;

    public bool IsNull(int row) => validity != null && (validity[row >> 6] & (1UL << row)) == 0;

    public void SetNull(int row)
    {
        if (validity == null)
        {
            duckdb_vector_ensure_validity_writable(handle);
            validity = duckdb_vector_get_validity(handle);
        }

        validity[row >> 6] &= ~(1UL << row);
    }

    public ref T At<T>(int row)
        where T : unmanaged => ref ((T*)data)[row];

    public Text GetText(int row)
    {
        byte* cell = data + (row * 16L);
        int length = *(int*)cell;
        return new Text(length <= InlineLength ? cell + 4 : *(byte**)(cell + 8), length);
    }

    /// <summary>Decodes equal cells once: constant arguments come in runs, and the columns of a small table in a join keep coming back.</summary>
    public string GetString(int row)
    {
        ulong* cell = (ulong*)(data + (row * 16L));
        (ulong head, ulong tail) = (cell[0], cell[1]);
        ref Decoded known = ref (decoded ??= new Decoded[1 << DecodedBits])[((head + tail) * 0x9E3779B97F4A7C15) >> (64 - DecodedBits)];
        if (known.Text is null || known.Head != head || known.Tail != tail)
        {
            Prefetch(row + RowsAhead);
            known = new Decoded(head, tail, Decode(GetText(row).Bytes));
        }

        return known.Text!;
    }

    public void SetBytes(int row, ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length <= InlineLength)
        {
            byte* cell = data + (row * 16L);
            *(long*)cell = bytes.Length;
            *(long*)(cell + 8) = 0;
            bytes.CopyTo(new Span<byte>(cell + 4, InlineLength));
            return;
        }

        fixed (byte* start = bytes)
        {
            duckdb_unsafe_vector_assign_string_element_len(handle, row, start, bytes.Length);
        }
    }

    public void SetString(int row, string value)
    {
        int needed = Encoding.UTF8.GetMaxByteCount(value.Length);
        if (scratch.Length < needed)
        {
            scratch = new byte[Math.Max(needed, StackBytes)];
        }

        SetBytes(row, scratch.AsSpan(0, Encoding.UTF8.GetBytes(value, scratch)));
    }

    public DateTime GetDateTime(int row) => Type.Kind == TypeKind.Date
        ? DateTime.SpecifyKind(DateTime.UnixEpoch.AddDays(At<int>(row)), DateTimeKind.Unspecified)
        : new DateTime(DateTime.UnixEpoch.Ticks + (At<long>(row) * TimeSpan.TicksPerMicrosecond));

    public void SetDateTime(int row, DateTime value)
    {
        if (Type.Kind == TypeKind.Date)
        {
            At<int>(row) = (value.Date - DateTime.UnixEpoch).Days;
        }
        else
        {
            At<long>(row) =
                (value.Ticks / TimeSpan.TicksPerMicrosecond) - (DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerMicrosecond);
        }
    }

    /// <summary>The value as the .NET type that SqlClient gives it.</summary>
    public object? GetValue(int row) => IsNull(row) ? null : Type.Kind switch
    {
        TypeKind.Bit => At<bool>(row),
        TypeKind.TinyInt => At<byte>(row),
        TypeKind.SmallInt => At<short>(row),
        TypeKind.Int or TypeKind.Null => At<int>(row),
        TypeKind.BigInt => At<long>(row),
        TypeKind.Real => At<float>(row),
        TypeKind.Float => NumberFunctions.Finite(At<double>(row)),
        TypeKind.Time => TimeSpan.FromMicroseconds(At<long>(row)),
        TypeKind.DateTimeOffset => DateTimeOffset.Parse(GetString(row), CultureInfo.InvariantCulture),
        TypeKind.UniqueIdentifier => Guid.Parse(GetString(row)),
        _ when Type.IsDecimal => GetDecimal(row),
        _ when Type.IsString => GetString(row),
        _ when Type.IsBinary => GetText(row).Bytes.ToArray(),
        _ => GetDateTime(row),
    };

    public void SetValue(int row, object? value)
    {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        switch (Type.Kind)
        {
            case var _ when value is null or DBNull: SetNull(row); break;
            case var _ when Type.IsString: SetString(row, value as string ?? Convert.ToString(value, invariant)!); break;
            case TypeKind.Bit: At<bool>(row) = Convert.ToBoolean(value, invariant); break;
            case TypeKind.TinyInt: At<byte>(row) = Convert.ToByte(value, invariant); break;
            case TypeKind.SmallInt: At<short>(row) = Convert.ToInt16(value, invariant); break;
            case TypeKind.Int: At<int>(row) = Convert.ToInt32(value, invariant); break;
            case TypeKind.BigInt: At<long>(row) = Convert.ToInt64(value, invariant); break;
            case TypeKind.Real: At<float>(row) = (float)NumberFunctions.Finite(Convert.ToSingle(value, invariant)); break;
            case TypeKind.Float: At<double>(row) = NumberFunctions.Finite(Convert.ToDouble(value, invariant)); break;
            case TypeKind.Time: At<long>(row) = ((TimeSpan)value).Ticks / TimeSpan.TicksPerMicrosecond; break;
            case TypeKind.DateTimeOffset: SetString(row, DateFunctions.FormatOffset((DateTimeOffset)value, Type.Scale)); break;
            case TypeKind.UniqueIdentifier: SetString(row, ((Guid)value).ToString().ToUpperInvariant()); break;
            case var _ when Type.IsDecimal: SetDecimal(row, Convert.ToDecimal(value, invariant)); break;
            case var _ when Type.IsBinary: SetBytes(row, (byte[])value); break;
            default: SetDateTime(row, Convert.ToDateTime(value, invariant)); break;
        }
    }

    // Latin-1 only widens each byte, where UTF-8 must count its characters first.
    private static string Decode(ReadOnlySpan<byte> bytes) => (Ascii.IsValid(bytes) ? Encoding.Latin1 : Encoding.UTF8).GetString(bytes);

    // After a join, each long string is somewhere else in memory. Asking for an address that holds none does no harm.
    private void Prefetch(int row)
    {
        if (Sse.IsSupported && row < size && *(uint*)(data + (row * 16L)) is > InlineLength and var length)
        {
            byte* start = *(byte**)(data + (row * 16L) + 8);
            for (uint offset = 0; offset < Math.Min(length, PrefetchedBytes) + CacheLine - 1; offset += CacheLine)
            {
                Sse.Prefetch0(start + offset);
            }
        }
    }

    private int DecimalWidth => Type.Precision switch { <= 4 => 2, <= 9 => 4, <= 18 => 8, _ => 16 };

    private decimal GetDecimal(int row)
    {
        Int128 digits = DecimalWidth switch { 2 => At<short>(row), 4 => At<int>(row), 8 => At<long>(row), _ => At<Int128>(row) };
        Int128 size = Int128.Abs(digits);
        int scale = Type.Scale;
        for (; scale > 0 && (scale > 28 || size >> 96 != 0); scale--)
        {
            size /= 10;
        }

        return size >> 96 != 0
            ? throw SqlError.Overflow("decimal, which .NET holds to 28 digits")
            : new decimal((int)size, (int)(size >> 32), (int)(size >> 64), digits < 0, (byte)scale);
    }

    private void SetDecimal(int row, decimal value)
    {
        string text = value.ToString("F" + Type.Scale.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        string digits = text.Replace(".", "", StringComparison.Ordinal);
        if (digits.TrimStart('-', '0').Length > Type.Precision)
        {
            throw SqlError.Overflow("numeric");
        }

        Span<byte> bytes = stackalloc byte[16];
        BinaryPrimitives.WriteInt128LittleEndian(bytes, Int128.Parse(digits, CultureInfo.InvariantCulture));
        bytes[..DecimalWidth].CopyTo(new Span<byte>(data + ((long)row * DecimalWidth), DecimalWidth));
    }

    private readonly record struct Decoded(ulong Head, ulong Tail, string? Text);
}
