using System.Data;
using ER.Cli.Input;
using ER.Data;

namespace ER.Cli.Output;

/// <summary>Turns er.GoldenValues, a row for each value, into a row for each entity.</summary>
internal sealed class GoldenFile(IDatabase database, string job, CancellationToken cancellation)
{
    private const string CreateColumns = $"""
        CREATE TABLE #GoldenColumn (Place int NOT NULL PRIMARY KEY, Property nvarchar(4000) {StagingTable.Collation} NOT NULL);
        """;

    /// <summary>In the order of the input's columns.</summary>
    private const string ChooseColumns = """
        INSERT #GoldenColumn (Place, Property)
        SELECT ROW_NUMBER() OVER (ORDER BY MIN(profiled.Position), golden.Property) - 1, golden.Property
        FROM (SELECT DISTINCT Property FROM er.GoldenValues WHERE Job = @Job) AS golden
        LEFT JOIN er.Properties AS profiled ON profiled.Job = @Job AND profiled.Property = golden.Property
        GROUP BY golden.Property;

        SELECT Property FROM #GoldenColumn ORDER BY Place;
        """;

    /// <summary>Carries a column's number rather than its name through the sort, since there are millions of values.</summary>
    private const string ReadValues = """
        SELECT golden.EntityId, c.Place, golden.Value
        FROM er.GoldenValues AS golden
        JOIN #GoldenColumn AS c ON c.Property = golden.Property
        WHERE golden.Job = @Job
        ORDER BY golden.EntityId;
        """;

    public void Write(CsvOutput csv)
    {
        database.Execute(CreateColumns);
        try
        {
            string[] properties = [.. database.Query(ChooseColumns, ("@Job", job)).Rows.Select(row => (string)row[0]!)];
            WriteHeader(csv, properties);
            database.Run(ReadValues, [("@Job", job)], reader => WriteRows(csv, Entities(reader, properties.Length)), cancellation);
        }
        finally
        {
            database.TidyUp("DROP TABLE IF EXISTS #GoldenColumn;");
        }
    }

    private static void WriteHeader(CsvOutput csv, string[] properties)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in properties.Prepend("entity_id"))
        {
            csv.SpreadsheetText(taken.Add(name) ? name : UniqueName.Add(name, taken));
        }

        csv.EndRow();
    }

    private static IEnumerable<(long Id, string?[] Values)> Entities(IDataReader reader, int columns)
    {
        for (bool hasRow = reader.Read(); hasRow;)
        {
            long id = reader.GetInt64(0);
            var values = new string?[columns];
            do
            {
                values[reader.GetInt32(1)] = reader.GetString(2);
                hasRow = reader.Read();
            }
            while (hasRow && reader.GetInt64(0) == id);

            yield return (id, values);
        }
    }

    private void WriteRows(CsvOutput csv, IEnumerable<(long Id, string?[] Values)> entities)
    {
        foreach ((long id, string?[] values) in entities.ReadAhead(cancellation))
        {
            csv.Number(id);
            foreach (string? value in values)
            {
                csv.SpreadsheetText(value);
            }

            csv.EndRow();
        }
    }
}
