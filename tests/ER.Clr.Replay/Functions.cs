using System.Collections;
using System.Reflection;
using ER.Clr.Functions;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Replay;

/// <summary>The assembly's functions, found by their attribute. A call is a function's name and its arguments, between tabs.</summary>
internal static class Functions
{
    public static Dictionary<string, MethodInfo> ByName { get; } = typeof(TextFunctions).Assembly.GetExportedTypes()
        .SelectMany(type => type.GetMethods())
        .Where(method => method.IsDefined(typeof(SqlFunctionAttribute)))
        .ToDictionary(method => $"{method.DeclaringType!.Name}.{method.Name}");

    /// <summary>The value, the rows, or "error".</summary>
    public static string Replay(string call)
    {
        string[] parts = call.Split('\t');
        MethodInfo method = ByName[parts[0]];
        object?[] arguments = [.. method.GetParameters().Select(parameter => Values.Read(parts[parameter.Position + 1], parameter.ParameterType))];
        try
        {
            object? result = method.Invoke(null, arguments);
            return method.GetCustomAttribute<SqlFunctionAttribute>()!.FillRowMethodName is { } fillRow
                ? string.Concat(((IEnumerable)result!).Cast<object>().Select(row => Fill(method.DeclaringType!.GetMethod(fillRow)!, row)))
                : Values.Write(result);
        }
        catch (Exception)
        {
            // SQL Server reports every exception alike, as error 6522.
            return "error";
        }
    }

    private static string Fill(MethodInfo fillRow, object row)
    {
        var columns = new object?[fillRow.GetParameters().Length];
        columns[0] = row;
        fillRow.Invoke(null, columns);
        return $"({string.Join(", ", columns.Skip(1).Select(Values.Write))})";
    }
}
