using ER.Data;

namespace ER.Deployment;

/// <summary>What a database has installed, as er_internal.AppliedScript records it for every way of installing.</summary>
internal sealed class Journal(IEnumerable<Journal.Entry> entries)
{
    public const string Table = "er_internal.AppliedScript";

    private readonly Dictionary<string, Entry> byName = entries.ToDictionary(entry => entry.Name);

    public IEnumerable<Entry> Entries => byName.Values;

    public static Journal Read(IDatabase database)
    {
        if (database.Scalar<int?>($"SELECT OBJECT_ID(N'{Table}');") is null)
        {
            return new Journal([]);
        }

        return new Journal(database.Query($"SELECT Name, Kind, Hash, Version FROM {Table};").Rows.Select(row => new Entry(
            (string)row[0]!,
            Enum.TryParse((string)row[1]!, out ScriptKind kind) ? kind : ScriptKind.Migration,
            (string)row[2]!,
            (string)row[3]!)));
    }

    /// <summary>The journal of a database that holds exactly this product.</summary>
    public static IEnumerable<Entry> EntriesOf(Product product)
    {
        IEnumerable<Entry> scripts = product.Migrations.Concat(product.Modules).Concat(product.Security)
            .Select(script => new Entry(script.Name, script.Kind, script.Hash, product.Version));
        return product.Assembly is { } assembly
            ? scripts.Append(new Entry(assembly.Name, ScriptKind.Assembly, assembly.Hash, product.Version))
            : scripts;
    }

    /// <summary>The last batch of an installation's transaction. Migrations keep the release and time that applied them.</summary>
    public static string RecordSql(Product product)
    {
        IEnumerable<string> rows = EntriesOf(product)
            .Select(entry => $"    ({SqlText.Literal(entry.Name)}, N'{entry.Kind}', N'{entry.Hash}')");
        return $"""
            DELETE FROM {Table} WHERE Kind <> N'{ScriptKind.Migration}';

            INSERT INTO {Table} (Name, Kind, Hash, Version, AppliedAt)
            SELECT shipped.Name, shipped.Kind, shipped.Hash, {SqlText.Literal(product.Version)}, SYSUTCDATETIME()
            FROM (VALUES
            {string.Join(",\n", rows)}
            ) AS shipped (Name, Kind, Hash)
            WHERE NOT EXISTS (SELECT 1 FROM {Table} AS applied WHERE applied.Name = shipped.Name COLLATE Latin1_General_100_BIN2);
            """;
    }

    public bool Has(string name) => byName.ContainsKey(name);

    public bool Has(string name, string hash) => byName.TryGetValue(name, out Entry? entry) && entry.Hash == hash;

    /// <summary>Why this release must not touch the database; empty when it may.</summary>
    public IEnumerable<string> Objections(Product product)
    {
        if (Entries.MaxBy(entry => Release(entry.Version)) is { } newest && Release(newest.Version) > Release(product.Version))
        {
            return [$"The database holds ER {newest.Version}, which is newer than this program ({product.Version}). Upgrade er."];
        }

        return Entries
            .Where(entry => entry.Kind == ScriptKind.Migration)
            .Where(entry => !product.Migrations.Any(migration => migration.Name == entry.Name && migration.Hash == entry.Hash))
            .Select(entry => $"The database had migration {entry.Name} from another build of ER, so this one cannot upgrade it.");
    }

    private static Version Release(string version) => Version.Parse(version.Split('-')[0]);

    public sealed record Entry(string Name, ScriptKind Kind, string Hash, string Version);
}
