using System.Data;
using ER.Data;

namespace ER.Cli.LocalCompute;

internal static class Transfers
{
    /// <summary>Streams a query's rows into a table of another database.</summary>
    public static void CopyRows(
        this IDatabase source, string query, Parameter[] parameters, IDatabase target, string table, CancellationToken cancellation) =>
        source.Run(query, parameters, reader => target.BulkInsert(table, Rows(reader), cancellation), cancellation);

    public static void EnsureSchema(this IDatabase database, string schema)
    {
        if (database.Scalar<int?>("SELECT SCHEMA_ID(@Schema);", ("@Schema", schema)) is null)
        {
            database.Execute($"CREATE SCHEMA {SqlName.Quote(schema)};");
        }
    }

    private static IEnumerable<object?[]> Rows(IDataReader reader)
    {
        var row = new object?[reader.FieldCount];
        while (reader.Read())
        {
            for (int i = 0; i < row.Length; i++)
            {
                row[i] = reader.IsDBNull(i) ? null : reader.GetValue(i);
            }

            yield return row;
        }
    }
}
