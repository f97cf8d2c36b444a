using System.Text.RegularExpressions;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>The 2017 parser refuses newer syntax, but reads a newer function as just another name.</summary>
internal static partial class VersionRule
{
    private const string NewerNames =
        @"APPROX_\w+|GREATEST|LEAST|GENERATE_SERIES|DATETRUNC|DATE_BUCKET|CURRENT_TIMEZONE\w*|JSON_(?:OBJECT|ARRAY)(?:AGG)?"
        + @"|JSON_PATH_EXISTS|JSON_CONTAINS|(?:LEFT|RIGHT)_SHIFT|BIT_COUNT|[GS]ET_BIT|REGEXP_\w+|EDIT_DISTANCE\w*|JARO_WINKLER_\w+"
        + @"|PRODUCT|UNISTR|BASE64_(?:EN|DE)CODE|VECTOR_\w+|ANY_VALUE";

    public static IEnumerable<Violation> BuiltInsExistIn2017(TSqlScript script, IReadOnlyList<TSqlScript> _) =>
        from fragment in script.All<TSqlFragment>()
        let problem = fragment switch
        {
            FunctionCall { CallTarget: null } call => JudgeCall(call.FunctionName.Value, call.Parameters.Count),
            GlobalFunctionTableReference call => JudgeCall(call.Name.Value, call.Parameters.Count),
            SchemaObjectFunctionTableReference call => JudgeCall(call.SchemaObject.Dotted(), call.Parameters.Count),
            Identifier { Value: var name } when name.EndsWith("_UTF8", StringComparison.OrdinalIgnoreCase) => name,
            StringLiteral text when CallInDynamicSql().Match(text.Value) is { Success: true } call => call.Value,
            _ => null,
        }
        where problem is not null
        select new Violation(fragment, $"{problem} is newer than SQL Server 2017.");

    private static string? JudgeCall(string name, int arguments) => (name.ToUpperInvariant(), arguments) switch
    {
        ("LTRIM" or "RTRIM" or "ISJSON" or "SUBSTRING", 2) or ("STRING_SPLIT", 3) => $"{name} with {arguments} arguments",
        (var upper, _) when NewerName().IsMatch(upper) => name,
        _ => null,
    };

    [GeneratedRegex($"^(?:{NewerNames})$")]
    private static partial Regex NewerName();

    [GeneratedRegex($@"(?<![\w.])(?:{NewerNames})(?=\()")]
    private static partial Regex CallInDynamicSql();
}
