using System.Data.SqlTypes;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Reflection;
using System.Text.Json;
using Microsoft.SqlServer.Server;

namespace ER.Tests;

/// <summary>
/// Answers calls to the assembly's functions over a loopback socket, for as long as the test process lives.
/// A request is one line of JSON, [method, arguments...]; the reply is [value], [rows] or [null, error]. Bytes travel as base64.
/// </summary>
internal static class FunctionServer
{
    private static readonly Dictionary<string, Function> Functions = Assembly.Load("ER.Clr").GetExportedTypes()
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Where(method => method.IsDefined(typeof(SqlFunctionAttribute)))
        .ToDictionary(method => $"{method.DeclaringType!.FullName}.{method.Name}", method => new Function(method));

    public static int Port { get; } = Start();

    private static int Start()
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        InBackground(() =>
        {
            while (true)
            {
                TcpClient client = listener.AcceptTcpClient();
                InBackground(() => Serve(client));
            }
        });
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static void InBackground(ThreadStart work) => new Thread(work) { IsBackground = true }.Start();

    private static void Serve(TcpClient client)
    {
        client.NoDelay = true;
        using NetworkStream stream = client.GetStream();
        using var requests = new StreamReader(stream);
        try
        {
            while (requests.ReadLine() is { } request)
            {
                stream.Write([.. JsonSerializer.SerializeToUtf8Bytes(Answer(request)), (byte)'\n']);
            }
        }
        catch (IOException)
        {
            // The session ended in the middle of a call, as it does when a test cancels.
        }
    }

    private static object?[] Answer(string request)
    {
        try
        {
            JsonElement[] parts = JsonSerializer.Deserialize<JsonElement[]>(request)!;
            return [Functions[parts[0].GetString()!].Call(parts[1..])];
        }
        catch (Exception error)
        {
            return [null, error.GetBaseException().Message];
        }
    }

    private static object? ToArgument(JsonElement value, Type type) => (value.ValueKind, type.Name) switch
    {
        (JsonValueKind.Null, _) => (type.GetField("Null")?.GetValue(null)) ?? type.GetProperty("Null")?.GetValue(null),
        (_, nameof(SqlString)) => new SqlString(value.GetString()),
        (_, nameof(SqlChars)) => new SqlChars(value.GetString()!.ToCharArray()),
        (_, nameof(SqlBinary)) => new SqlBinary(value.GetBytesFromBase64()),
        (_, nameof(SqlBytes)) => new SqlBytes(value.GetBytesFromBase64()),
        (_, nameof(SqlBoolean)) => new SqlBoolean(value.ToString() is "1" or "True"),
        (JsonValueKind.Number, nameof(Boolean)) => value.GetInt32() != 0,
        (_, nameof(SqlByte)) => new SqlByte(byte.Parse(value.ToString(), CultureInfo.InvariantCulture)),
        (_, nameof(SqlInt16)) => new SqlInt16(value.GetInt16()),
        (_, nameof(SqlInt32)) => new SqlInt32(value.GetInt32()),
        (_, nameof(SqlInt64)) => new SqlInt64(value.GetInt64()),
        (_, nameof(SqlDouble)) => new SqlDouble(value.GetDouble()),
        _ => value.Deserialize(type),
    };

    private static object? ToResult(object? value) => value switch
    {
        INullable { IsNull: true } => null,
        SqlChars text => new string(text.Value),
        INullable => ToResult(value.GetType().GetProperty("Value")!.GetValue(value)),
        bool flag => flag ? 1 : 0,
        _ => value,
    };

    private sealed class Function(MethodInfo method)
    {
        private readonly Type[] parameters = [.. method.GetParameters().Select(parameter => parameter.ParameterType)];

        private readonly MethodInfo? fillRow = method.GetCustomAttribute<SqlFunctionAttribute>()!.FillRowMethodName is { } name
            ? method.DeclaringType!.GetMethod(name, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            : null;

        public object? Call(JsonElement[] arguments)
        {
            object? result = method.Invoke(null, [.. arguments.Zip(parameters, ToArgument)]);
            return fillRow is null ? ToResult(result) : ((System.Collections.IEnumerable?)result)?.Cast<object>().Select(Fill).ToList();
        }

        private object?[] Fill(object row)
        {
            var columns = new object?[fillRow!.GetParameters().Length];
            columns[0] = row;
            fillRow.Invoke(null, columns);
            return [.. columns.Skip(1).Select(ToResult)];
        }
    }
}
