using System.Text.RegularExpressions;

namespace ER.Deployment;

/// <summary>Makes the declarations in database/security safe to run again.</summary>
internal static partial class SecuritySql
{
    public static IEnumerable<string> Roles(Product product) =>
        Declarations(product).Select(RoleCreatedBy).OfType<string>();

    /// <summary>Roles, where missing, and then grants. Schemas are left to the first migration.</summary>
    public static List<string> Batches(Product product) =>
    [
        .. Declarations(product)
            .Where(batch => !batch.StartsWith("CREATE SCHEMA", StringComparison.Ordinal))
            .OrderByDescending(batch => RoleCreatedBy(batch) is not null)
            .Select(batch => RoleCreatedBy(batch) is { } role ? $"IF {RoleIsMissing(role)}\n    {batch}" : batch),
    ];

    public static string RoleIsMissing(string role) =>
        $"NOT EXISTS (SELECT 1 FROM sys.database_principals WHERE name = {SqlText.Literal(role)})";

    private static IEnumerable<string> Declarations(Product product) =>
        product.Security.SelectMany(script => script.Batches).Select(batch => SqlText.SkipLeadingComments(batch).TrimEnd());

    private static string? RoleCreatedBy(string batch) =>
        CreateRole().Match(batch) is { Success: true } match ? match.Groups[1].Value : null;

    [GeneratedRegex(@"\ACREATE\s+ROLE\s+(\w+)")]
    private static partial Regex CreateRole();
}
