using System.Text.RegularExpressions;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>A table or module, its top-level folder of database/, and what its text reaches.</summary>
internal sealed partial class Part
{
    public Part(string folder, string name, string text)
    {
        (Folder, Name) = (folder, name);
        TSqlScript script = Syntax.Parse(text, name);
        TSqlParserToken[] code =
            [.. script.ScriptTokenStream.Where(token => token.TokenType is not (TSqlTokenType.SingleLineComment or TSqlTokenType.MultilineComment))];
        string withStrings = string.Concat(code.Select(token => token.Text));

        Uses = [.. script.All<SchemaObjectName>().Select(Syntax.Dotted).Concat(script.All<FunctionCall>().Select(NameOf)).Where(used => used != name)];
        Alters = [.. script.All<UpdateDeleteSpecificationBase>().Select(TargetOf).Concat(script.All<TruncateTableStatement>().Select(s => s.TableName.Dotted()))];
        Writes = [.. script.All<DataModificationSpecification>().Select(TargetOf).Concat(Alters)];
        MethodPrefixes = [.. MethodCall().Matches(withStrings).Select(call => $"er_internal.{call.Groups[1].Value}_")];
        CreatedTempTables =
        [
            .. script.All<CreateTableStatement>().Select(create => create.SchemaObjectName)
                .Concat(script.All<SelectStatement>().Select(select => select.Into).OfType<SchemaObjectName>())
                .Select(Syntax.Dotted).Where(table => table.StartsWith('#')),
        ];

        // The pattern also finds the names in dynamic SQL.
        BorrowedTempTables =
            [.. Uses.Where(used => used.StartsWith('#')).Concat(TempTable().Matches(withStrings).Select(match => match.Value)).Except(CreatedTempTables)];
    }

    public string Folder { get; }

    public string Name { get; }

    public HashSet<string> Uses { get; }

    public HashSet<string> Writes { get; }

    /// <summary>The tables whose existing rows it changes or removes.</summary>
    public HashSet<string> Alters { get; }

    public HashSet<string> CreatedTempTables { get; }

    /// <summary>The temp tables that it expects a caller to have made.</summary>
    public HashSet<string> BorrowedTempTables { get; }

    private string[] MethodPrefixes { get; }

    /// <summary>Whether it names the other, or calls it through er_internal.RunMethod.</summary>
    public bool Reaches(Part other) =>
        Uses.Contains(other.Name) || MethodPrefixes.Any(prefix => other.Name.StartsWith(prefix, StringComparison.Ordinal));

    private static string NameOf(FunctionCall call) =>
        call.CallTarget is MultiPartIdentifierCallTarget schema ? $"{schema.MultiPartIdentifier.Dotted()}.{call.FunctionName.Value}" : call.FunctionName.Value;

    private static string TargetOf(DataModificationSpecification write)
    {
        string target = (write.Target as NamedTableReference)?.SchemaObject.Dotted() ?? "";
        NamedTableReference? aliased = (write as UpdateDeleteSpecificationBase)?.FromClause?.All<NamedTableReference>()
            .FirstOrDefault(table => table.Alias?.Value == target);
        return aliased?.SchemaObject.Dotted() ?? target;
    }

    [GeneratedRegex(@"er_internal\.RunMethod N'(\w+)'")]
    private static partial Regex MethodCall();

    [GeneratedRegex(@"#er_\w+")]
    private static partial Regex TempTable();
}
