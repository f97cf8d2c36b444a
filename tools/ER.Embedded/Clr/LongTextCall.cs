using System.Reflection;

namespace ER.Embedded;

/// <summary>Makes at once a CLR call on constants of which one is a long text. DuckDB would take longer to parse it than the call takes.</summary>
internal static class LongTextCall
{
    private const int Long = 8_000;

    /// <summary>The result, or null if the call is left to DuckDB.</summary>
    public static Scalar? Fold(string name, FunctionStatementBody function, Scalar[] arguments, IReadOnlyDictionary<string, Assembly> assemblies)
    {
        if (!Array.Exists(arguments, argument => argument.Value is string { Length: > Long })
            || !ExternalFunction.IsDeterministic(function, assemblies)
            || ExternalFunction.Bind(name, function, assemblies) is not ScalarFunction { ResultType.Kind: TypeKind.NVarChar } bound
            || !arguments.Zip(bound.Parameters, bound.Method.GetParameters()).All(given => Fits(given.First.Value, given.Second, given.Third.ParameterType)))
        {
            return null;
        }

        try
        {
            object? result = bound.Method.Invoke(null, [.. arguments.Select(argument => argument.Value)]);
            return Fits(result, bound.ResultType, typeof(string)) ? Scalar.Constant(bound.ResultType, result) : null;
        }
        catch (TargetInvocationException)
        {
            // It may lie in a branch that is never taken, and otherwise DuckDB's call reports it.
            return null;
        }
    }

    private static bool Fits(object? value, SqlType declared, Type actual) =>
        value?.GetType() == actual && (value is not string text || declared.IsMax || text.Length <= declared.Length);
}
