using System.Collections;
using System.Data.SqlTypes;
using System.Reflection;
using ER.Clr.Text;
using Microsoft.SqlServer.Server;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Clr.Tests.SqlServer;

/// <summary>SQL Server binds each declaration to its method at CREATE FUNCTION. These tests check what it would.</summary>
public class DeclarationTests
{
    private static readonly Dictionary<string, Type[]> ClrTypes = new()
    {
        ["bit"] = [typeof(SqlBoolean), typeof(bool)],
        ["tinyint"] = [typeof(SqlByte), typeof(byte)],
        ["smallint"] = [typeof(SqlInt16), typeof(short)],
        ["int"] = [typeof(SqlInt32), typeof(int)],
        ["bigint"] = [typeof(SqlInt64), typeof(long)],
        ["real"] = [typeof(SqlSingle), typeof(float)],
        ["float"] = [typeof(SqlDouble), typeof(double)],
        ["nvarchar"] = [typeof(SqlString), typeof(SqlChars), typeof(string)],
        ["varbinary"] = [typeof(SqlBinary), typeof(SqlBytes), typeof(byte[])],
    };

    private static readonly Dictionary<string, CreateFunctionStatement> Declarations = ReadDeclarations();

    public static TheoryData<string> Names => [.. Declarations.Keys];

    [Fact]
    public void Every_function_of_the_assembly_is_declared() => Assert.Empty(typeof(Slice).Assembly.GetTypes()
        .SelectMany(type => type.GetMethods())
        .Where(method => method.IsDefined(typeof(SqlFunctionAttribute)))
        .Except(Declarations.Values.Select(Method)));

    [Theory]
    [MemberData(nameof(Names))]
    public void A_declaration_has_the_types_of_its_method(string name)
    {
        CreateFunctionStatement declaration = Declarations[name];
        MethodInfo method = Method(declaration);
        AssertBinds(
            declaration.Parameters.Select(parameter => parameter.DataType),
            method.GetParameters().Select(each => each.ParameterType));
        if (declaration.ReturnType is ScalarFunctionReturnType scalar)
        {
            AssertBinds([scalar.DataType], [method.ReturnType]);
            return;
        }

        Assert.Equal(typeof(IEnumerable), method.ReturnType);
        ParameterInfo[] fillRow = method.DeclaringType!.GetMethod(Attribute(method).FillRowMethodName)!.GetParameters();
        Assert.Equal(typeof(object), fillRow[0].ParameterType);
        Assert.All(fillRow[1..], column => Assert.True(column.IsOut));
        AssertBinds(
            ((TableValuedFunctionReturnType)declaration.ReturnType).DeclareTableVariableBody.Definition.ColumnDefinitions
                .Select(each => each.DataType),
            fillRow[1..].Select(column => column.ParameterType.GetElementType()!));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_function_allows_parallel_plans(string name)
    {
        SqlFunctionAttribute attribute = Attribute(Method(Declarations[name]));
        Assert.True(attribute.IsDeterministic);
        Assert.Equal(DataAccessKind.None, attribute.DataAccess);
        Assert.Equal(SystemDataAccessKind.None, attribute.SystemDataAccess);
    }

    private static void AssertBinds(IEnumerable<DataTypeReference> declared, IEnumerable<Type> actual)
    {
        Assert.Equal(declared.Count(), actual.Count());
        Assert.All(declared.Zip(actual), pair =>
            Assert.Contains(Nullable.GetUnderlyingType(pair.Second) ?? pair.Second, ClrTypes[pair.First.Name.BaseIdentifier.Value]));
    }

    private static SqlFunctionAttribute Attribute(MethodInfo method) => method.GetCustomAttribute<SqlFunctionAttribute>()!;

    // GetMethod throws for an overloaded name, which SQL Server refuses too.
    private static MethodInfo Method(CreateFunctionStatement declaration)
    {
        MethodSpecifier external = declaration.MethodSpecifier;
        Assert.Equal("ER.Clr", external.AssemblyName.Value);
        Type type = typeof(Slice).Assembly.GetExportedTypes().Single(type => type.FullName == external.ClassName.Value);
        return Assert.IsType<MethodInfo>(
            type.GetMethod(external.MethodName.Value, BindingFlags.Public | BindingFlags.Static), exactMatch: false);
    }

    private static Dictionary<string, CreateFunctionStatement> ReadDeclarations()
    {
        Assembly tests = typeof(DeclarationTests).Assembly;
        var declarations = new Dictionary<string, CreateFunctionStatement>();
        foreach (string resource in tests.GetManifestResourceNames())
        {
            using var reader = new StreamReader(tests.GetManifestResourceStream(resource)!);
            var script = (TSqlScript)new TSql140Parser(initialQuotedIdentifiers: true).Parse(reader, out _);
            if (script.Batches is [{ Statements: [CreateFunctionStatement { MethodSpecifier: not null } declaration] }])
            {
                declarations.Add(resource, declaration);
            }
        }

        return declarations;
    }
}
