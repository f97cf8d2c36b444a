using System.Text.RegularExpressions;
using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Dacpac;

/// <summary>
/// DacFx cannot hold a real assembly in its model. So the assembly, its functions and the schemas that they live in are created by
/// the pre-deployment script, before the views that call them, and the model sees only their signatures.
/// So are the views over the server's catalogue, which DacFx cannot bind without a copy of master.
/// </summary>
public sealed partial class DacpacParts(Product product)
{
    private readonly Script schemas = product.Security.Single(script => script.Name == "schemas");
    private readonly Script[] functions = [.. product.Modules.Where(module => module.IsClrFunction)];
    private readonly Script[] catalogViews = [.. product.Modules.Where(module => module.Kind == ScriptKind.View && ReadsCatalog().IsMatch(module.Text))];

    public IEnumerable<Script> OutsideModel => [schemas, .. functions, .. catalogViews];

    public IEnumerable<Script> Model => product.Tables.Concat(product.Modules).Concat(product.Security).Except(OutsideModel);

    public string Signatures => Join([.. schemas.Batches, .. functions.Select(FunctionSignature), .. catalogViews.Select(ViewSignature)]);

    public string PreDeployment => Join(
    [
        InstallScript.RefuseOldServer + "\n" + InstallScript.RefuseSystemDatabase,
        InstallScript.ReadAndCheckJournal(product) + RefuseToSkipDataMigrations(),
        .. schemas.Batches.Select(CreateSchemaIfMissing),
        AssemblySql.CreateOrAlter(product.Assembly!),
        .. functions.Concat(catalogViews).Select(module => module.Definition("CREATE OR ALTER")),
    ]);

    /// <summary>
    /// Grants again, because DacFx plans before a new assembly drops the internal functions, and with them their grants. Then drops
    /// retired modules, which DacFx leaves, and writes the journal, so that er install and install.sql can upgrade the database later.
    /// </summary>
    public string PostDeployment => Join(
    [
        .. SecuritySql.Batches(product),
        "DECLARE @Sql nvarchar(max);\n" + InstallScript.ReadAndCheckJournal(product) + InstallScript.DropRetiredModules(product),
        Journal.RecordSql(product),
        InstallScript.WarnWithoutRowVersioning,
    ]);

    /// <summary>DacFx compares tables and runs no migration, so it would leave stored rows as an earlier release wrote them.</summary>
    private string RefuseToSkipDataMigrations() => string.Concat(product.Migrations.Where(ChangesRows).Select(migration => $"""
        IF EXISTS (SELECT 1 FROM @Applied) AND NOT EXISTS (SELECT 1 FROM @Applied WHERE Name = {SqlText.Literal(migration.Name)})
            THROW 51503, N'This upgrade converts stored rows, which a dacpac cannot do. Use er install or install.sql.', 1;


        """));

    private static bool ChangesRows(Script migration) => Parse(migration).ScriptTokenStream.Any(token => token.TokenType
        is TSqlTokenType.Insert or TSqlTokenType.Update or TSqlTokenType.Delete or TSqlTokenType.Truncate
        or TSqlTokenType.Exec or TSqlTokenType.Execute);

    private static TSqlScript Parse(Script script) =>
        (TSqlScript)new TSql140Parser(initialQuotedIdentifiers: true).Parse(new StringReader(script.Text), out _);

    private static string Join(IEnumerable<string> batches) => string.Concat(batches.Select(batch => batch.Trim() + "\nGO\n\n"));

    private static string CreateSchemaIfMissing(string batch) =>
        $"IF SCHEMA_ID(N'{SchemaName().Match(batch).Groups[1].Value}') IS NULL\n    {InstallScript.Execute(SqlText.SkipLeadingComments(batch))}";

    /// <summary>The declaration with an empty T-SQL body in place of EXTERNAL NAME.</summary>
    private static string FunctionSignature(Script function)
    {
        string header = function.Text[..function.Text.LastIndexOf("EXTERNAL NAME", StringComparison.Ordinal)];
        return ReturnsTable().IsMatch(header)
            ? $"{ReturnsTable().Replace(header, "RETURNS @SignatureOnly TABLE")}BEGIN RETURN; END;"
            : $"{header}BEGIN RETURN NULL; END;";
    }

    private static string ViewSignature(Script view)
    {
        var query = (QuerySpecification)((CreateViewStatement)Parse(view).Batches[0].Statements[0]).SelectStatement.QueryExpression;
        IEnumerable<string> columns = query.SelectElements.Cast<SelectScalarExpression>()
            .Select(column => column.ColumnName?.Value ?? ((ColumnReferenceExpression)column.Expression).MultiPartIdentifier.Identifiers[^1].Value);
        return $"CREATE VIEW {view.Name} AS SELECT {string.Join(", ", columns.Select(column => $"NULL AS {column}"))};";
    }

    [GeneratedRegex(@"\b(FROM|JOIN) sys\.")]
    private static partial Regex ReadsCatalog();

    [GeneratedRegex(@"CREATE SCHEMA (\w+)")]
    private static partial Regex SchemaName();

    [GeneratedRegex(@"\bRETURNS\s+TABLE\b")]
    private static partial Regex ReturnsTable();
}
