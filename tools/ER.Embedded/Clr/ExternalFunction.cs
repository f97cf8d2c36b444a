using System.Collections;
using System.Collections.Concurrent;
using System.Data.SqlTypes;
using System.Reflection;

namespace ER.Embedded;

/// <summary>Binds a function's EXTERNAL NAME to its method, with the checks that SQL Server makes of the signature.</summary>
internal static class ExternalFunction
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
    private static readonly ConcurrentDictionary<MethodInfo, bool> Determinism = new();

    public static VectorFunction Bind(
        string name, FunctionStatementBody function, IReadOnlyDictionary<string, Assembly> assemblies, bool padsEmpty = false)
    {
        MethodInfo method = FindMethod(function.MethodSpecifier, assemblies);
        SqlType[] parameters = [.. function.Parameters.Select(parameter => TypeSyntax.Read(parameter.DataType))];
        RequireMatch(name, 6552, parameters, method.GetParameters().Select(parameter => parameter.ParameterType));
        if (function.ReturnType is ScalarFunctionReturnType scalar)
        {
            SqlType result = TypeSyntax.Read(scalar.DataType);
            RequireMatch(name, 6551, [result], [method.ReturnType]);
            bool skipsNulls = function.Options.Any(option => option.OptionKind == FunctionOptionKind.ReturnsNullOnNullInput);
            return new ScalarFunction(name, method, parameters, result) { SkipsNulls = skipsNulls };
        }

        Field[] columns = Columns(function);
        MethodInfo fillRow = FindFillRow(method);
        RequireMatch(name, 6258, [.. columns.Select(column => column.Type)],
            fillRow.GetParameters().Skip(1).Select(parameter => parameter.ParameterType.GetElementType() ?? typeof(void)));
        return typeof(IEnumerable).IsAssignableFrom(method.ReturnType)
            ? new TableFunction(name, method, parameters, columns, fillRow) { PadsEmpty = padsEmpty }
            : throw new SqlError(6551, $"The method of '{name}' must return IEnumerable.");
    }

    public static bool IsDeterministic(FunctionStatementBody function, IReadOnlyDictionary<string, Assembly> assemblies) =>
        Determinism.GetOrAdd(FindMethod(function.MethodSpecifier, assemblies), method => Declared(method, "IsDeterministic") is true);

    public static Field[] Columns(FunctionStatementBody function) =>
    [
        .. ((TableValuedFunctionReturnType)function.ReturnType).DeclareTableVariableBody.Definition.ColumnDefinitions
            .Select(column => new Field(column.ColumnIdentifier.Value, TypeSyntax.ReadColumn(column.DataType, column.Collation))),
    ];

    private static MethodInfo FindMethod(MethodSpecifier external, IReadOnlyDictionary<string, Assembly> assemblies)
    {
        Assembly assembly = assemblies.FirstOrDefault(pair => Names.Same(pair.Key, external.AssemblyName.Value)).Value
            ?? throw new SqlError(6528, $"Assembly '{external.AssemblyName.Value}' was not found in the SQL catalog.");
        Type type = assembly.GetType(external.ClassName.Value)
            ?? throw new SqlError(
                6505, $"Could not find Type '{external.ClassName.Value}' in assembly '{external.AssemblyName.Value}'.");
        return type.GetMethod(external.MethodName.Value, BindingFlags.Static | BindingFlags.Public)
            ?? throw new SqlError(6506, $"Could not find method '{external.MethodName.Value}' for type '{type.FullName}'.");
    }

    // The attribute is read by name, so that any assembly may supply SqlFunctionAttribute.
    private static object? Declared(MethodInfo method, string property) => method.CustomAttributes
        .SelectMany(attribute => attribute.NamedArguments)
        .FirstOrDefault(argument => argument.MemberName == property).TypedValue.Value;

    private static MethodInfo FindFillRow(MethodInfo method)
    {
        object? name = Declared(method, "FillRowMethodName");
        return (name is string found ? method.DeclaringType!.GetMethod(found, AnyStatic) : null)
            ?? throw new SqlError(
                10306, $"The SqlFunctionAttribute of '{method.Name}' must name a FillRow method of the same class.");
    }

    private static void RequireMatch(string name, int error, SqlType[] declared, IEnumerable<Type> actual)
    {
        Type[] types = [.. actual];
        if (types.Length != declared.Length || !declared.Zip(types).All(pair => Matches(pair.First, pair.Second)))
        {
            throw new SqlError(error, $"T-SQL and CLR types for '{name}' do not match: "
                + $"({string.Join<SqlType>(", ", declared)}) against ({string.Join(", ", types.Select(type => type.Name))}).");
        }
    }

    private static bool Matches(SqlType declared, Type actual) => declared.Kind switch
    {
        TypeKind.VarChar or TypeKind.Char => false,
        _ when (Nullable.GetUnderlyingType(actual) ?? actual) == declared.ClrType => true,
        TypeKind.Bit => actual == typeof(SqlBoolean),
        TypeKind.TinyInt => actual == typeof(SqlByte),
        TypeKind.SmallInt => actual == typeof(SqlInt16),
        TypeKind.Int => actual == typeof(SqlInt32),
        TypeKind.BigInt => actual == typeof(SqlInt64),
        TypeKind.Float => actual == typeof(SqlDouble),
        TypeKind.NVarChar or TypeKind.NChar => actual == typeof(SqlString) || actual == typeof(SqlChars),
        TypeKind.VarBinary or TypeKind.Binary => actual == typeof(SqlBinary) || actual == typeof(SqlBytes),
        _ => false,
    };
}
