using System.Data;
using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.PublicInterface;

/// <summary>Schema er is frozen once released, so each change to it has to show up as a change to signatures.txt.</summary>
public sealed class SignatureTests
{
    private const string UpdateVariable = "ER_UPDATE_SNAPSHOT";

    [Fact]
    public void Schema_er_has_the_signatures_in_the_snapshot()
    {
        string path = Checkout.PathOf("tests", "ER.Tests", "PublicInterface", "signatures.txt");
        using var database = TestDatabase.CreateEmbedded();
        string[] actual = [.. PublicObject.All.SelectMany(item => Describe(item, database))];
        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
        {
            File.WriteAllText(path, string.Concat(actual.Select(line => line + "\n")));
        }

        string[] expected = File.ReadAllLines(path);
        string[] changes = [.. expected.Except(actual).Select(line => "- " + line), .. actual.Except(expected).Select(line => "+ " + line)];
        Assert.True(changes.Length == 0, $"If this is meant, run the test again with {UpdateVariable}=1.\n{string.Join('\n', changes)}");
    }

    private static IEnumerable<string> Describe(PublicObject item, IDatabase database)
    {
        string name = item.Script.Name;
        IEnumerable<string> columns = item switch
        {
            { Script.Kind: ScriptKind.View } => Columns(database, name),
            { Returns: SelectFunctionReturnType } => Columns(database, $"{name}({string.Join(", ", item.Parameters.Select(_ => "NULL"))})"),
            _ => item.Returns?.All<ColumnDefinition>().Select(column => $"{column.ColumnIdentifier.Value} {column.DataType.Text()}") ?? [],
        };
        return
        [
            $"{name} {item.Script.Kind}" + (item.Returns is ScalarFunctionReturnType scalar ? $" returns {scalar.DataType.Text()}" : ""),
            .. item.Parameters.Select((parameter, index) => $"{name} parameter {index + 1}: {Describe(parameter)}"),
            .. columns.Select((column, index) => $"{name} column {index + 1}: {column}"),
        ];
    }

    private static string Describe(ProcedureParameter parameter) =>
        $"{parameter.VariableName.Value} {parameter.DataType.Text()}"
        + (parameter.Value is null ? "" : $" = {parameter.Value.Text()}")
        + (parameter.Modifier == ParameterModifier.Output ? " OUTPUT" : "");

    private static List<string> Columns(IDatabase database, string source)
    {
        List<string> columns = [];
        database.Run($"SELECT TOP (0) * FROM {source};", [], Read, CancellationToken.None);
        return columns;

        void Read(IDataReader reader) =>
            columns.AddRange(Enumerable.Range(0, reader.FieldCount).Select(i => $"{reader.GetName(i)} {reader.GetFieldType(i).Name}"));
    }
}
