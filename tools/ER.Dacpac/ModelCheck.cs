using ER.Deployment;
using Microsoft.SqlServer.Dac.Model;

namespace ER.Dacpac;

/// <summary>
/// Has DacFx bind every name in the product, and treats each warning as an error except those about what it cannot see: a caller's
/// #table and the server's own objects. The build task could only suppress unresolved references altogether.
/// </summary>
public static class ModelCheck
{
    private static readonly string[] Unseen = ["[#", "[sys].["];

    /// <summary>The problems, in the form that MSBuild reports as errors.</summary>
    public static List<string> Problems(string signatures, IEnumerable<Script> scripts)
    {
        // Case-sensitive, because some servers are.
        var options = new TSqlModelOptions { Collation = "Latin1_General_100_CS_AS" };
        using var model = new TSqlModel(SqlServerVersion.Sql140, options);
        model.AddObjects(signatures);
        foreach (Script script in scripts)
        {
            model.AddOrUpdateObjects(script.Text, script.Path, new TSqlObjectOptions());
        }

        return
        [
            .. model.Validate()
                .Where(error => error.Number is not (71502 or 71562) || !IsUnseen(error.Message))
                .Select(error => $"database: error {error.Prefix}{error.Number}: {error.Message}"),
        ];
    }

    // For alias.column DacFx also suggests alias::column in every other table of the statement, which says nothing of what was meant.
    private static bool IsUnseen(string message) =>
        message.Split(' ').Any(name => !name.Contains("::", StringComparison.Ordinal) && Unseen.Any(name.Contains));
}
