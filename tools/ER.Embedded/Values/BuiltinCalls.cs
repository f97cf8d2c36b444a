using System.Collections.Concurrent;
using System.Reflection;

namespace ER.Embedded;

/// <summary>Calls the built-ins that are written in C#: at once if the arguments are constant, and otherwise from DuckDB.</summary>
internal sealed class BuiltinCalls(Session session)
{
    private static readonly ConcurrentDictionary<MethodInfo, Type[]> ParameterTypes = new();

    public Scalar Call(Delegate function, params Scalar[] arguments)
    {
        MethodInfo method = function.Method;
        SqlType result = SqlType.Of(method.ReturnType);
        if (Array.Exists(arguments, argument => argument.IsNull))
        {
            return Scalar.Constant(result, null);
        }

        if (Array.TrueForAll(arguments, argument => argument.IsConstant) && Fold(function, arguments, result) is { } folded)
        {
            return folded;
        }

        // A method that has an instance reads the catalogue or the locks.
        session.Statement.IsVolatile |= function.Target is not null;
        string name = session.Registry.NameOf(method, () =>
            new ScalarFunction(method.Name, method, Parameters(method), result) { Target = function.Target, SkipsNulls = true });
        return new Scalar($"{name}({SqlText.List(arguments)})", result);
    }

    /// <summary>A list of structs, whose items the function gives as arrays of values.</summary>
    public string CallTable(Delegate function, Field[] columns, bool padsEmpty, params Scalar[] arguments)
    {
        MethodInfo method = function.Method;
        string name = session.Registry.NameOf((method, padsEmpty), () =>
            new TableFunction(method.Name, method, Parameters(method), columns,
                fillRow: null)
            { SkipsNulls = true, PadsEmpty = padsEmpty });
        return $"{name}({SqlText.List(arguments)})";
    }

    private static Type[] TypesOf(MethodInfo method) =>
        ParameterTypes.GetOrAdd(method, found => Array.ConvertAll(found.GetParameters(), parameter => parameter.ParameterType));

    private static SqlType[] Parameters(MethodInfo method) => Array.ConvertAll(TypesOf(method), SqlType.Of);

    // A call that fails is left to DuckDB, because it may lie in a branch that is never taken.
    private static Scalar? Fold(Delegate function, Scalar[] arguments, SqlType result)
    {
        Type[] types = TypesOf(function.Method);
        object?[] values = new object?[arguments.Length];
        for (int index = 0; index < values.Length; index++)
        {
            object? value = arguments[index].Value;
            values[index] = types[index] == typeof(Text)
                ? new Text((string)value!)
                : Convert.ChangeType(value, types[index], CultureInfo.InvariantCulture);
        }

        try
        {
            object? value = function.Method.Invoke(function.Target, BindingFlags.DoNotWrapExceptions, null, values, null);
            return value is double number && !double.IsFinite(number)
                ? null
                : Scalar.Constant(result, value is Text text ? text.ToString() : value);
        }
        catch (SqlError)
        {
            return null;
        }
    }
}
