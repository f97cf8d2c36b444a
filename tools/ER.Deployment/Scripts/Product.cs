using System.Reflection;

namespace ER.Deployment;

/// <summary>Everything that is installed in a database, in the order of installation.</summary>
public sealed record Product
{
    private const string AssemblyFile = "ER.Clr.dll";

    private static readonly string ShippedDirectory = Path.Combine(AppContext.BaseDirectory, "product");

    /// <summary>The release, as Directory.Build.props gives it.</summary>
    public static string CurrentVersion { get; } =
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public string Version { get; init; } = CurrentVersion;

    public required IReadOnlyList<Script> Migrations { get; init; }

    /// <summary>Null where the engine comes by the functions' code in another way.</summary>
    public ClrAssembly? Assembly { get; init; }

    /// <summary>Functions, views and procedures, each after those that it uses.</summary>
    public required IReadOnlyList<Script> Modules { get; init; }

    /// <summary>Roles and grants.</summary>
    public required IReadOnlyList<Script> Security { get; init; }

    /// <summary>What the migrations add up to. These scripts are never run.</summary>
    public required IReadOnlyList<Script> Tables { get; init; }

    /// <summary>Reads database/ and migrations/ under <paramref name="root"/>, by default those that ship with the program.</summary>
    public static Product Load(string? root = null)
    {
        root ??= ShippedDirectory;
        string database = Path.Combine(root, "database");
        string[] securityFiles = [.. SqlFiles(Path.Combine(database, "security")).Where(path => !IsNamedAfterObject(path))];
        Script[] objects = [.. SqlFiles(database).Except(securityFiles).Select(path => Script.Read(path))];
        string? assemblyName = objects.Select(script => script.AssemblyName).FirstOrDefault(name => name is not null);
        return new Product
        {
            Migrations = [.. SqlFiles(Path.Combine(root, "migrations")).Select(path => Script.Read(path, ScriptKind.Migration))],
            Assembly = assemblyName is null
                ? null
                : new ClrAssembly(assemblyName.Trim('[', ']'), File.ReadAllBytes(Path.Combine(ShippedDirectory, AssemblyFile))),
            Modules = DependencyOrder.SortModules(objects),
            Security = [.. securityFiles.Select(path => Script.Read(path, ScriptKind.Security))],
            Tables = [.. objects.Where(script => script.Kind == ScriptKind.Table)],
        };
    }

    private static bool IsNamedAfterObject(string path) => Path.GetFileNameWithoutExtension(path).Contains('.');

    private static IEnumerable<string> SqlFiles(string directory) =>
        Directory.EnumerateFiles(directory, "*.sql", SearchOption.AllDirectories).OrderBy(Path.GetFileName, StringComparer.Ordinal);
}
