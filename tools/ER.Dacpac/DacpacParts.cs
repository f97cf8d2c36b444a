using System.Text.RegularExpressions;
using ER.Deployment;

namespace ER.Dacpac;

/// <summary>
/// DacFx cannot hold a real assembly in its model. So the assembly, its functions and the schemas that they live in are created by
/// the pre-deployment script, before the views that call them, and the model sees only their signatures.
/// </summary>
public sealed partial class DacpacParts(Product product)
{
    private readonly Script schemas = product.Security.Single(script => script.Name == "schemas");
    private readonly Script[] functions = [.. product.Modules.Where(module => module.IsClrFunction)];

    public IEnumerable<Script> OutsideModel => functions.Append(schemas);

    public IEnumerable<Script> Model => product.Tables.Concat(product.Modules).Concat(product.Security).Except(OutsideModel);

    public string Signatures => Join([.. schemas.Batches, .. functions.Select(Signature)]);

    public string PreDeployment => Join(
    [
        .. schemas.Batches.Select(CreateSchemaIfMissing),
        AssemblySql.CreateOrAlter(product.Assembly!),
        .. functions.Select(function => function.Definition("CREATE OR ALTER")),
    ]);

    /// <summary>Writes the journal, so that er install and install.sql can upgrade the database later.</summary>
    public string PostDeployment => Join([Journal.RecordSql(product)]);

    private static string Join(IEnumerable<string> batches) => string.Concat(batches.Select(batch => batch.Trim() + "\nGO\n\n"));

    private static string CreateSchemaIfMissing(string batch) =>
        $"IF SCHEMA_ID(N'{SchemaName().Match(batch).Groups[1].Value}') IS NULL\n    {InstallScript.Execute(SqlText.SkipLeadingComments(batch))}";

    /// <summary>The declaration with an empty T-SQL body in place of EXTERNAL NAME.</summary>
    private static string Signature(Script function)
    {
        string header = function.Text[..function.Text.LastIndexOf("EXTERNAL NAME", StringComparison.Ordinal)];
        return ReturnsTable().IsMatch(header)
            ? $"{ReturnsTable().Replace(header, "RETURNS @SignatureOnly TABLE")}BEGIN RETURN; END;"
            : $"{header}BEGIN RETURN NULL; END;";
    }

    [GeneratedRegex(@"CREATE SCHEMA (\w+)")]
    private static partial Regex SchemaName();

    [GeneratedRegex(@"\bRETURNS\s+TABLE\b")]
    private static partial Regex ReturnsTable();
}
