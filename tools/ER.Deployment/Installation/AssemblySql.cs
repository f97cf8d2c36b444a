using ER.Data;

namespace ER.Deployment;

/// <summary>The T-SQL that trusts, loads and removes the assembly. Each batch is safe to run again.</summary>
internal static class AssemblySql
{
    private const string TrustDescription = "ER entity resolution functions";

    /// <summary>Server-wide; needs ALTER SETTINGS.</summary>
    public const string EnableClr = """
        IF NOT EXISTS (SELECT 1 FROM sys.configurations WHERE name = N'clr enabled' AND CAST(value_in_use AS int) = 1)
        BEGIN
            EXEC sys.sp_configure @configname = 'clr enabled', @configvalue = 1;
            RECONFIGURE;
        END;
        """;

    public static string IsTrusted(ClrAssembly assembly) =>
        $"EXISTS (SELECT 1 FROM sys.trusted_assemblies WHERE [hash] = {assembly.TrustHashLiteral})";

    /// <summary>Server-wide; needs CONTROL SERVER.</summary>
    public static string Trust(ClrAssembly assembly) => $"""
        IF NOT {IsTrusted(assembly)}
            EXEC sys.sp_add_trusted_assembly
                @hash = {assembly.TrustHashLiteral},
                @description = N'{TrustDescription}';
        """;

    public static string Distrust(ClrAssembly assembly) => $"""
        IF {IsTrusted(assembly)}
            EXEC sys.sp_drop_trusted_assembly @hash = {assembly.TrustHashLiteral};
        """;

    /// <summary>
    /// ALTER ASSEMBLY refuses to change a signature that a function is bound to. Public signatures are frozen, and those functions
    /// stay, with their grants. Internal ones may change, so they are dropped here and created again afterwards.
    /// </summary>
    public static string CreateOrAlter(ClrAssembly assembly) => $"""
        DECLARE @Bytes varbinary(max) = {assembly.BytesLiteral};
        DECLARE @AssemblyId int = (SELECT assembly_id FROM sys.assemblies WHERE name = {SqlText.Literal(assembly.Name)});

        IF @AssemblyId IS NULL
            CREATE ASSEMBLY {SqlName.Quote(assembly.Name)} AUTHORIZATION dbo FROM @Bytes WITH PERMISSION_SET = SAFE;
        ELSE IF NOT EXISTS (SELECT 1 FROM sys.assembly_files WHERE assembly_id = @AssemblyId AND content = @Bytes)
        BEGIN
            DECLARE @DropFunctions nvarchar(max) =
            (
                SELECT STRING_AGG(CAST(N'DROP FUNCTION er_internal.' AS nvarchar(max)) + QUOTENAME(o.name), N'; ')
                FROM sys.assembly_modules AS m
                JOIN sys.objects AS o ON o.object_id = m.object_id
                WHERE m.assembly_id = @AssemblyId AND o.schema_id = SCHEMA_ID(N'er_internal')
            );
            EXEC (@DropFunctions);
            ALTER ASSEMBLY {SqlName.Quote(assembly.Name)} FROM @Bytes WITH PERMISSION_SET = SAFE;
        END;
        """;

    public static bool IsDroppedByUpgrade(Script module) =>
        module.IsClrFunction && module.Name.StartsWith("er_internal.", StringComparison.Ordinal);

    public static string Drop(ClrAssembly assembly) => $"DROP ASSEMBLY IF EXISTS {SqlName.Quote(assembly.Name)};";
}
