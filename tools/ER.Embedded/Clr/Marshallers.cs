using System.Data.SqlTypes;
using System.Reflection;

namespace ER.Embedded;

/// <summary>Moves one value between a vector and a method's parameter or result. They are found by their types.</summary>
internal static class Marshallers
{
    private static readonly MethodInfo[] All = typeof(Marshallers).GetMethods(BindingFlags.Public | BindingFlags.Static);

    internal static MethodInfo Reader(Type type) =>
        Array.Find(All, method => method.ReturnType == type) ?? throw Unsupported(type);

    internal static MethodInfo Writer(Type type) =>
        Array.Find(All, method => method.Name == nameof(Write) && method.GetParameters()[2].ParameterType == type)
            ?? throw Unsupported(type);

    public static bool ReadBoolean(ColumnVector vector, int row) => Required<bool>(vector, row);

    public static byte ReadByte(ColumnVector vector, int row) => Required<byte>(vector, row);

    public static short ReadInt16(ColumnVector vector, int row) => Required<short>(vector, row);

    public static int ReadInt32(ColumnVector vector, int row) => Required<int>(vector, row);

    public static long ReadInt64(ColumnVector vector, int row) => Required<long>(vector, row);

    public static double ReadDouble(ColumnVector vector, int row) => Required<double>(vector, row);

    public static DateTime ReadDateTime(ColumnVector vector, int row) => vector.GetDateTime(row);

    public static Text ReadText(ColumnVector vector, int row) => vector.GetText(row);

    // An argument longer than its parameter is cut silently.
    public static string? ReadString(ColumnVector vector, int row) =>
        vector.IsNull(row) ? null
        : vector.GetString(row) is var value && value.Length > vector.Limit ? value[..vector.Limit]
        : value;

    public static byte[]? ReadBytes(ColumnVector vector, int row)
    {
        if (vector.IsNull(row))
        {
            return null;
        }

        ReadOnlySpan<byte> bytes = vector.GetText(row).Bytes;
        return bytes[..Math.Min(bytes.Length, vector.Limit)].ToArray();
    }

    public static SqlBoolean ReadSqlBoolean(ColumnVector vector, int row) =>
        vector.IsNull(row) ? SqlBoolean.Null : vector.At<bool>(row);

    public static SqlByte ReadSqlByte(ColumnVector vector, int row) => vector.IsNull(row) ? SqlByte.Null : vector.At<byte>(row);

    public static SqlInt16 ReadSqlInt16(ColumnVector vector, int row) => vector.IsNull(row) ? SqlInt16.Null : vector.At<short>(row);

    public static SqlInt32 ReadSqlInt32(ColumnVector vector, int row) => vector.IsNull(row) ? SqlInt32.Null : vector.At<int>(row);

    public static SqlInt64 ReadSqlInt64(ColumnVector vector, int row) => vector.IsNull(row) ? SqlInt64.Null : vector.At<long>(row);

    public static SqlDouble ReadSqlDouble(ColumnVector vector, int row) =>
        vector.IsNull(row) ? SqlDouble.Null : vector.At<double>(row);

    // Naming the locale saves a look-up of the thread's culture for each value.
    public static SqlString ReadSqlString(ColumnVector vector, int row) =>
        new(ReadString(vector, row), 1033, SqlCompareOptions.None);

    public static SqlChars ReadSqlChars(ColumnVector vector, int row) => new(ReadString(vector, row)?.ToCharArray());

    public static SqlBinary ReadSqlBinary(ColumnVector vector, int row) =>
        ReadBytes(vector, row) is { } bytes ? SqlBinary.WrapBytes(bytes) : SqlBinary.Null;

    public static SqlBytes ReadSqlBytes(ColumnVector vector, int row) => new(ReadBytes(vector, row));

    public static void Write(ColumnVector vector, int row, bool value) => vector.At<bool>(row) = value;

    public static void Write(ColumnVector vector, int row, byte value) => vector.At<byte>(row) = value;

    public static void Write(ColumnVector vector, int row, short value) => vector.At<short>(row) = value;

    public static void Write(ColumnVector vector, int row, int value) => vector.At<int>(row) = value;

    public static void Write(ColumnVector vector, int row, long value) => vector.At<long>(row) = value;

    public static void Write(ColumnVector vector, int row, double value) => vector.At<double>(row) = NumberFunctions.Finite(value);

    public static void Write(ColumnVector vector, int row, Text value) => vector.SetBytes(row, value.Bytes);

    public static void Write(ColumnVector vector, int row, bool? value) => Optional(vector, row, value);

    public static void Write(ColumnVector vector, int row, int? value) => Optional(vector, row, value);

    public static void Write(ColumnVector vector, int row, long? value) => Optional(vector, row, value);

    public static void Write(ColumnVector vector, int row, double? value) =>
        Optional<double>(vector, row, value is { } number ? NumberFunctions.Finite(number) : null);

    public static void Write(ColumnVector vector, int row, DateTime? value) => vector.SetValue(row, value);

    public static void Write(ColumnVector vector, int row, string? value)
    {
        if (value is null)
        {
            vector.SetNull(row);
        }
        else
        {
            vector.SetString(row, value.Length <= vector.Limit ? value : throw TooLong(vector, value.Length));
        }
    }

    public static void Write(ColumnVector vector, int row, byte[]? value)
    {
        if (value is null)
        {
            vector.SetNull(row);
        }
        else
        {
            vector.SetBytes(row, value.Length <= vector.Limit ? value : throw TooLong(vector, value.Length));
        }
    }

    public static void Write(ColumnVector vector, int row, SqlBoolean value) =>
        Optional<bool>(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlByte value) =>
        Optional<byte>(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlInt16 value) =>
        Optional<short>(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlInt32 value) =>
        Optional<int>(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlInt64 value) =>
        Optional<long>(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlDouble value) =>
        Optional<double>(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlString value) =>
        Write(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlChars? value) =>
        Write(vector, row, value is null or { IsNull: true } ? null : new string(value.Value));

    public static void Write(ColumnVector vector, int row, SqlBinary value) =>
        Write(vector, row, value.IsNull ? null : value.Value);

    public static void Write(ColumnVector vector, int row, SqlBytes? value) =>
        Write(vector, row, value is null or { IsNull: true } ? null : value.Value);

    private static T Required<T>(ColumnVector vector, int row)
        where T : unmanaged => vector.IsNull(row) ? throw NullArgument() : vector.At<T>(row);

    private static void Optional<T>(ColumnVector vector, int row, T? value)
        where T : unmanaged
    {
        if (value is { } present)
        {
            vector.At<T>(row) = present;
        }
        else
        {
            vector.SetNull(row);
        }
    }

    private static SqlError NullArgument() => new(6569, "A CLR function failed because a parameter is not allowed to be null.");

    private static SqlTruncateException TooLong(ColumnVector vector, int length) =>
        new($"A result of length {length} does not fit {vector.Type}.");

    private static SqlError Unsupported(Type type) => SqlError.Unsupported($"The CLR type {type.Name}");
}
