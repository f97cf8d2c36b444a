using ER.Data;

namespace ER.Embedded;

/// <summary>Keeps the catalogue in tables of the database file, so that it commits with the data.</summary>
internal static class CatalogFile
{
    private const int FormatVersion = 1;
    private static readonly Field Number = new("", SqlType.BigInt);
    private static readonly Field Words = new("", SqlType.NVarCharMax);

    public static List<CatalogObject> Load(Connection connection, string path)
    {
        List<object?[]> tables = Rows(connection, "SELECT table_name FROM duckdb_tables()", Words);
        if (tables.Count == 0)
        {
            connection.Command(FormattableString.Invariant($"""
                BEGIN;
                CREATE TABLE catalog_format AS SELECT {FormatVersion}::BIGINT AS version;
                CREATE TABLE catalog_objects (id INTEGER, definition VARCHAR);
                CREATE TABLE catalog_identities (id BIGINT, used BIGINT);
                COMMIT;
                """));
            return [];
        }

        if (!tables.Exists(row => row[0] is "catalog_format"))
        {
            throw new DatabaseException(5172, $"{path} is a DuckDB file that the embedded engine did not create.");
        }

        if (Rows(connection, "SELECT version FROM catalog_format", Number)[0][0] is long version and not FormatVersion)
        {
            throw new DatabaseException(
                948, $"{path} cannot be opened because it has format {version}. This version reads format {FormatVersion}.");
        }

        return Rows(connection, "SELECT definition FROM catalog_objects", Words)
            .ConvertAll(row => CatalogReader.Read((string)row[0]!));
    }

    public static void Save(Connection connection, int[] removed, IEnumerable<CatalogObject> added)
    {
        if (removed.Length > 0)
        {
            connection.Execute($"DELETE FROM catalog_objects WHERE id IN ({string.Join(", ", removed)})");
        }

        IEnumerable<object?[]> rows = added.Select(found => new object?[] { found.Id, CatalogWriter.Write(found) });
        connection.Append("catalog_objects", [SqlType.Int, SqlType.NVarCharMax], rows, ColumnVector.SetRow);
    }

    public static Dictionary<int, long> LoadIdentities(Connection connection) =>
        Rows(connection, "SELECT id, max(used) FROM catalog_identities GROUP BY id", Number, Number)
            .ToDictionary(row => (int)(long)row[0]!, row => (long)row[1]!);

    /// <summary>The rows of each table, with any deleted ones that still take room.</summary>
    public static Dictionary<string, long> CountRows(Connection connection) =>
        Rows(connection, "SELECT table_name, estimated_size FROM duckdb_tables()", Words, Number)
            .ToDictionary(row => (string)row[0]!, row => (long)row[1]!);

    // Appending, where an update would do, keeps two sessions that insert into one table from conflicting.
    public static void SaveIdentity(Connection connection, Table table, long used) =>
        connection.Execute(FormattableString.Invariant($"INSERT INTO catalog_identities VALUES ({table.Id}, {used})"));

    public static void ResetIdentity(Connection connection, Table table) =>
        connection.Execute(FormattableString.Invariant($"DELETE FROM catalog_identities WHERE id = {table.Id}"));

    private static List<object?[]> Rows(Connection connection, string sql, params Field[] columns)
    {
        using ResultReader reader = connection.Query(sql, columns);
        return reader.ReadAll();
    }
}
