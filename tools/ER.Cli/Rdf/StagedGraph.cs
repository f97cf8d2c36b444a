using ER.Cli.Input;
using ER.Data;

namespace ER.Cli.Rdf;

/// <summary>An RDF file in a staging table that er.LoadTriples can read.</summary>
internal sealed class StagedGraph : IStagedSource
{
    /// <summary>Marks an exception that came from the database while the parser was on the stack.</summary>
    public const string StoringFailed = nameof(StoringFailed);

    private const int BatchSize = 50_000;

    private readonly IDatabase database;
    private readonly StagingTable staging;
    private readonly List<object?[]> batch = [];
    private long count;

    private StagedGraph(IDatabase database)
    {
        this.database = database;
        staging = new StagingTable(database, ["Subject", "Predicate", "Object", "IsLiteral", "Language", "Datatype", "Graph"]);
    }

    public string Description => Words.Count(count, "triple");

    public static StagedGraph Create(IDatabase database, RdfFile file, CancellationToken cancellation)
    {
        var graph = new StagedGraph(database);
        try
        {
            file.Read(statement => graph.Add(statement, cancellation));
            graph.Flush(cancellation);
            return graph;
        }
        catch
        {
            graph.Dispose();
            throw;
        }
    }

    public void LoadAs(string source, CancellationToken cancellation) => database.Run(
        "EXEC er.LoadTriples @Source = @Source, @Table = @Table;", [("@Source", source), ("@Table", staging.Name)], null, cancellation);

    public void Dispose() => staging.Dispose();

    private void Add(Statement statement, CancellationToken cancellation)
    {
        count++;
        batch.Add(
        [
            statement.Subject, statement.Predicate, statement.Object, statement.IsLiteral ? "1" : "0",
            statement.Language, statement.Datatype, statement.Graph,
        ]);
        if (batch.Count == BatchSize)
        {
            Flush(cancellation);
        }
    }

    private void Flush(CancellationToken cancellation)
    {
        try
        {
            database.BulkInsert(staging.Name, batch, cancellation);
            batch.Clear();
        }
        catch (Exception exception)
        {
            exception.Data[StoringFailed] = true;
            throw;
        }
    }
}
