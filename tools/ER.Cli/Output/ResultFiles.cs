using System.Data;
using ER.Cli.Rdf;
using ER.Data;

namespace ER.Cli.Output;

/// <summary>Streams a job's published results to CSV, in an order that does not depend on the engine.</summary>
internal sealed class ResultFiles(IDatabase database, string job, CancellationToken cancellation)
{
    public const string Entities = "entities.csv";
    public const string Links = "links.csv";
    public const string Golden = "golden.csv";

    public void WriteTo(OutputFolder folder)
    {
        folder.Write(Entities, writer => WriteEntities(new CsvOutput(writer)));
        folder.Write(Links, writer => WriteLinks(new CsvOutput(writer)));
        folder.Write(Golden, writer => new GoldenFile(database, job, cancellation).Write(new CsvOutput(writer)));
        new GraphOutput(database, cancellation).WriteResults(folder, job);
    }

    // Ids are written exactly as they were read, even one that looks like a formula, so that they join back to the input.
    private void WriteEntities(CsvOutput csv)
    {
        csv.Row("source", "id", "entity_id");
        ForEachRow("SELECT Source, RecordId, EntityId FROM er.Entities WHERE Job = @Job ORDER BY EntityId, Source, RecordId;", row =>
        {
            csv.Field(row.GetString(0));
            csv.Field(row.GetString(1));
            csv.Number(row.GetInt64(2));
            csv.EndRow();
        });
    }

    private void WriteLinks(CsvOutput csv)
    {
        const string Query = """
            SELECT LeftSource, LeftId, RightSource, RightId, Score, EntityId
            FROM er.Links
            WHERE Job = @Job
            ORDER BY EntityId, LeftSource, LeftId, RightSource, RightId;
            """;
        csv.Row("left_source", "left_id", "right_source", "right_id", "score", "entity_id");
        ForEachRow(Query, row =>
        {
            for (int i = 0; i < 4; i++)
            {
                csv.Field(row.GetString(i));
            }

            csv.Number(row.GetDouble(4), "F6");
            csv.Number(row.GetInt64(5));
            csv.EndRow();
        });
    }

    private void ForEachRow(string query, Action<IDataRecord> use) => database.Run(
        query,
        [("@Job", job)],
        reader =>
        {
            while (reader.Read())
            {
                cancellation.ThrowIfCancellationRequested();
                use(reader);
            }
        },
        cancellation);
}
