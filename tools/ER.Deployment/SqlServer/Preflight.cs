namespace ER.Deployment;

/// <summary>Finds everything that would stop an installation, so that one round of fixes is enough.</summary>
public static class Preflight
{
    /// <summary>SQL Server 2017.</summary>
    public const int OldestMajorVersion = 14;

    /// <summary>The level at which OPENJSON and STRING_SPLIT appear.</summary>
    public const int LowestCompatibilityLevel = 130;

    internal const string UseLocalCompute =
        "Resolve its tables with: er resolve --server CONNECTION --table TABLE --compute local --into SCHEMA";

    internal const string TurnOnRowVersioning =
        "Read committed snapshot is off, so while one job writes, the readers and lookups of every job can wait. "
        + "With no other session in the database, run: ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT ON;";

    /// <summary>What does not stop an installation, and is not the installer's to change: it affects the database's other users.</summary>
    public static IEnumerable<string> Warnings(ServerFacts facts) => facts.HasRowVersioning ? [] : [TurnOnRowVersioning];

    /// <param name="needsClr">False when the server comes by the functions without an assembly.</param>
    public static IEnumerable<string> Problems(ServerFacts facts, bool configureServer, bool needsClr = true)
    {
        if (needsClr && facts.PlatformWithoutClr is { } platform)
        {
            return [$"{platform} has no CLR, so ER cannot be installed there. {UseLocalCompute}"];
        }

        return DatabaseProblems(facts).Concat(configureServer ? PermissionProblems(facts) : SettingProblems(facts));
    }

    private static IEnumerable<string> DatabaseProblems(ServerFacts facts)
    {
        if (!facts.IsVersionless && facts.MajorVersion < OldestMajorVersion)
        {
            yield return $"ER needs SQL Server 2017 (version {OldestMajorVersion}) or later; this is version {facts.MajorVersion}.";
        }

        if (facts.Database is "master" or "model" or "msdb" or "tempdb")
        {
            yield return $"{facts.Database} is a system database. Name one of your own with Database= in the connection string.";
        }

        if (facts.CompatibilityLevel < LowestCompatibilityLevel && facts.PlatformWithoutClr is null)
        {
            yield return $"The database's compatibility level is {facts.CompatibilityLevel}; ER needs {LowestCompatibilityLevel} or more.";
        }

        if (!facts.IsDatabaseOwner)
        {
            yield return $"This login is not a member of db_owner in {facts.Database}.";
        }

        if (facts.AreSchemasTaken)
        {
            yield return "The database already has a schema named er or er_internal that ER did not create.";
        }

        if (facts.IsHalfInstalled)
        {
            yield return "The database holds part of an installation that never finished. Remove it with: er script --uninstall --part database";
        }
    }

    private static IEnumerable<string> SettingProblems(ServerFacts facts)
    {
        const string Remedy = "Add --configure-server, or have an administrator run the output of: er script --part server";
        if (!facts.IsClrEnabled)
        {
            yield return $"The server option 'clr enabled' is off. {Remedy}";
        }

        if (!facts.MayLoadAssembly)
        {
            yield return $"The server does not trust this build of ER's assembly. {Remedy}";
        }
    }

    private static IEnumerable<string> PermissionProblems(ServerFacts facts)
    {
        if (!facts.IsClrEnabled && !facts.CanAlterSettings)
        {
            yield return "Turning on 'clr enabled' needs the ALTER SETTINGS permission, which this login lacks.";
        }

        if (!facts.MayLoadAssembly && !facts.CanControlServer)
        {
            yield return "Trusting ER's assembly needs the CONTROL SERVER permission, which this login lacks.";
        }
    }
}
