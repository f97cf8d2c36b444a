using System.Text.RegularExpressions;

namespace ER.Deployment;

/// <summary>Writes the reverse of <see cref="InstallScript"/>. It names ER's objects one by one, and so drops none of the user's.</summary>
public static partial class UninstallScript
{
    public static string DatabasePart(Product product)
    {
        string[] body =
        [
            .. product.Modules.Reverse().Select(module => $"DROP {module.Kind.ToString().ToUpperInvariant()} IF EXISTS {module.Name};"),
            product.Assembly is { } assembly ? AssemblySql.Drop(assembly) : "",
            .. ReferencingTablesFirst(product.Tables).Select(table => $"DROP TABLE IF EXISTS {table.Name};"),
            "DROP SCHEMA IF EXISTS er;",
            "DROP SCHEMA IF EXISTS er_internal;",
            .. SecuritySql.Roles(product).Select(DropRole),
        ];
        return $"""
            -- Removes ER {product.Version} from this database, with all its jobs, decisions and results, completely or not at all.
            -- Run it as a member of db_owner. If schema er holds an object that is not ER's, it fails and removes nothing.
            {InstallScript.InTransaction(string.Join('\n', body))}
            PRINT N'ER is removed.';
            GO


            """;
    }

    public static string ServerPart(Product product) => product.Assembly is not { } assembly ? "" : $"""
        -- Withdraws the server's trust in the assembly of ER {product.Version}. Skip this part while another database holds ER.
        -- Run it as a login with CONTROL SERVER. 'clr enabled' stays on, since other assemblies may need it.
        IF OBJECT_ID(N'{Journal.Table}') IS NULL
        {AssemblySql.Distrust(assembly)}
        GO

        """;

    /// <summary>A role cannot be dropped while it has members.</summary>
    private static string DropRole(string role) => $"""

        SELECT @Sql = STRING_AGG(CAST(N'ALTER ROLE {role} DROP MEMBER ' AS nvarchar(max)) + QUOTENAME(m.name), N'; ')
        FROM sys.database_role_members AS membership
        JOIN sys.database_principals AS r ON r.principal_id = membership.role_principal_id
        JOIN sys.database_principals AS m ON m.principal_id = membership.member_principal_id
        WHERE r.name = N'{role}';
        IF @Sql IS NOT NULL
            EXEC (@Sql);
        DROP ROLE IF EXISTS {role};

        """;

    private static List<Script> ReferencingTablesFirst(IReadOnlyList<Script> tables)
    {
        List<Script> ordered = [];
        List<Script> remaining = [.. tables];
        while (remaining.Count > 0)
        {
            Script next = remaining.First(table => !remaining.Any(other => other != table && References(other, table)));
            ordered.Add(next);
            remaining.Remove(next);
        }

        return ordered;
    }

    private static bool References(Script table, Script target) =>
        ForeignKeyTarget().Matches(table.Text).Any(match => match.Groups[1].Value == target.Name);

    [GeneratedRegex(@"\bREFERENCES\s+([\w.]+)")]
    private static partial Regex ForeignKeyTarget();
}
