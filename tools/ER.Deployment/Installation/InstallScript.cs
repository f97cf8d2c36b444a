using static ER.Deployment.SqlText;

namespace ER.Deployment;

/// <summary>
/// Writes the installation as T-SQL for SSMS or sqlcmd. The database part is one batch in one transaction: those tools carry on
/// after a batch that fails, which would leave half an upgrade behind.
/// </summary>
public static class InstallScript
{
    /// <summary>The privileged step, once for each server and build of the assembly.</summary>
    public static string ServerPart(Product product) => product.Assembly is not { } assembly ? "" : $"""
        -- ER {product.Version}, server part: turns on the CLR and trusts ER's assembly by its hash.
        -- Run it as a login with CONTROL SERVER. It affects the whole server, and is safe to run again.
        {RefuseOldServer}
        {AssemblySql.EnableClr}

        {AssemblySql.Trust(assembly)}
        GO


        """;

    public static string DatabasePart(Product product)
    {
        string[] body =
        [
            ReadAndCheckJournal(product),
            DropRetiredModules(product),
            .. product.Migrations.Select(ApplyOnce),
            product.Assembly is { } assembly ? Execute(AssemblySql.CreateOrAlter(assembly)) : "",
            .. product.Modules.Select(CreateOrAlter),
            .. SecuritySql.Batches(product).Select(Execute),
            Execute(Journal.RecordSql(product)),
        ];
        return $"""
            -- ER {product.Version}, database part: installs or upgrades schemas er and er_internal, completely or not at all.
            -- Run it in the database that is to hold ER, as a member of db_owner, after the server part. It is safe to run again.
            SET ANSI_NULLS ON;
            SET QUOTED_IDENTIFIER ON;
            GO

            {(product.Assembly is null ? "" : RefuseOldServer)}
            {RefuseSystemDatabase}
            {InTransaction(string.Concat(body))}
            {WarnWithoutRowVersioning}
            PRINT N'ER {product.Version} is installed. To check it, run: EXEC er.SelfTest;';
            GO

            """;
    }

    internal static string WarnWithoutRowVersioning => $"""
        IF NOT {ServerFacts.RowVersioningIsOn}
            PRINT {Literal($"Warning: {Preflight.TurnOnRowVersioning}")};

        """;

    internal const string RefuseSystemDatabase = """
        IF DB_NAME() IN (N'master', N'model', N'msdb', N'tempdb')
            THROW 51502, N'This is a system database. Switch to the database that is to hold ER.', 1;

        """;

    internal static string RefuseOldServer => $"""
        IF CAST(SERVERPROPERTY('EngineEdition') AS int) IN (5, 12) OR DB_ID(N'rdsadmin') IS NOT NULL
            THROW 51500, N'This platform has no CLR. {Preflight.UseLocalCompute}', 1;

        IF CAST(SERVERPROPERTY('EngineEdition') AS int) <> 8 AND @@MICROSOFTVERSION / 16777216 < {Preflight.OldestMajorVersion}
            THROW 51501, N'ER needs SQL Server 2017 or later.', 1;

        """;

    internal static string InTransaction(string body) => $"""
        SET NOCOUNT ON;
        SET XACT_ABORT ON;
        DECLARE @Sql nvarchar(max);

        BEGIN TRY
        BEGIN TRANSACTION;

        {body}
        COMMIT TRANSACTION;
        END TRY
        BEGIN CATCH
            IF @@TRANCOUNT > 0
                ROLLBACK TRANSACTION;
            THROW;
        END CATCH;

        """;

    internal static string Execute(string batch) => $"EXEC ({Literal(batch.Trim())});\n";

    private static string ApplyOnce(Script migration) => $"""
        IF NOT EXISTS (SELECT 1 FROM @Applied WHERE Name = {Literal(migration.Name)})
        BEGIN
        {string.Concat(migration.Batches.Select(Execute))}END;


        """;

    /// <summary>Altered, never dropped, so that grants survive.</summary>
    private static string CreateOrAlter(Script module)
    {
        string batch = module.Batches.Single();
        int start = FirstStatementOffset(batch);
        return $"""
            IF OBJECT_ID({Literal(module.Name)}) IS NULL
                OR NOT EXISTS (SELECT 1 FROM @Applied WHERE Name = {Literal(module.Name)} AND Hash = N'{module.Hash}')
            BEGIN
            SET @Sql = CAST({Literal(batch[..start])} AS nvarchar(max))
                + CASE WHEN OBJECT_ID({Literal(module.Name)}) IS NULL THEN N'CREATE' ELSE N'ALTER' END
                + {Literal(batch[(start + "CREATE".Length)..])};
            EXEC (@Sql);
            END;


            """;
    }

    /// <summary>Fills @Applied, and refuses a database that this release must not touch.</summary>
    internal static string ReadAndCheckJournal(Product product)
    {
        IEnumerable<string> known = product.Migrations.Select(migration => $"N'{migration.Hash}'");
        var release = Version.Parse(product.Version.Split('-')[0]);
        return $"""
            DECLARE @Applied TABLE
            (
                Name nvarchar(260) COLLATE Latin1_General_100_BIN2 NOT NULL,
                Kind nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
                Hash nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
                Version nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL
            );

            IF OBJECT_ID(N'{Journal.Table}') IS NOT NULL
                INSERT INTO @Applied (Name, Kind, Hash, Version)
                SELECT Name, Kind, Hash, LEFT(Version, CHARINDEX(N'-', Version + N'-') - 1) FROM {Journal.Table};

            IF EXISTS
            (
                SELECT 1
                FROM @Applied
                WHERE CAST(PARSENAME(Version, 3) AS bigint) * 1000000 + CAST(PARSENAME(Version, 2) AS int) * 1000
                        + CAST(PARSENAME(Version, 1) AS int) > {(release.Major * 1_000_000L) + (release.Minor * 1000) + release.Build}
                    OR (Kind = N'{ScriptKind.Migration}' AND Hash NOT IN (
                        {string.Join(",\n            ", known)}))
            )
                THROW 51503, N'The database holds a newer release of ER than this script, or one from another build.', 1;


            """;
    }

    /// <summary>Needs @Applied and @Sql.</summary>
    internal static string DropRetiredModules(Product product)
    {
        IEnumerable<string> shipped = product.Modules.Select(module => Literal($"{module.Kind} {module.Name}")).Prepend("N''");
        return $"""
            -- Modules of an earlier release that this one no longer has.
            SELECT @Sql = STRING_AGG(CAST(N'DROP ' + UPPER(Kind) + N' IF EXISTS ' AS nvarchar(max))
                + QUOTENAME(PARSENAME(Name, 2)) + N'.' + QUOTENAME(PARSENAME(Name, 1)), N'; ')
            FROM @Applied
            WHERE Kind IN (N'{ScriptKind.Function}', N'{ScriptKind.View}', N'{ScriptKind.Procedure}')
                AND Kind + N' ' + Name NOT IN (
                    {string.Join(",\n        ", shipped)});

            IF @Sql IS NOT NULL
                EXEC (@Sql);


            """;
    }
}
