using System.Data;
using System.Text;
using ER.Cli.Output;
using ER.Data;

namespace ER.Cli.Rdf;

/// <summary>Streams sources, links and merged graphs as RDF, in an order that does not depend on the engine.</summary>
internal sealed class GraphOutput(IDatabase database, CancellationToken cancellation)
{
    public const string SameAsFile = "sameas.nt";
    public const string MergedFile = "merged.nt";

    private const string SameAs = "http://www.w3.org/2002/07/owl#sameAs";

    private readonly Dictionary<string, (int Number, bool IsGraph)> sources = database
        .Query("SELECT Source, Kind FROM er.Sources ORDER BY Source;").Rows.Index()
        .ToDictionary(row => (string)row.Item[0]!, row => (row.Index + 1, (string)row.Item[1]! == "Graph"));

    /// <summary>Adds the RDF files of er resolve, if the job has a graph.</summary>
    public void WriteResults(OutputFolder folder, string job)
    {
        ResultSet used = database.Query("SELECT Source FROM er.JobSources WHERE Job = @Job;", ("@Job", job));
        if (used.Rows.Any(row => sources[(string)row[0]!].IsGraph))
        {
            folder.Write(SameAsFile, writer => WriteLinks(writer, job));
            folder.Write(MergedFile, writer => WriteMerged(writer, job, withGraphs: false));
        }
    }

    public void WriteSource(TextWriter writer, string source, bool withGraphs) => WriteStatements(
        writer,
        $"""
        SELECT Source, Source AS SubjectSource, Subject, Predicate, ObjectSource, Object, Language, Datatype, {(withGraphs ? "Graph" : "NULL")}
        FROM er.Triples
        WHERE Source = @Name
        ORDER BY Subject, Predicate, Object, DATALENGTH(Object), ObjectSource, Language, Datatype, Graph;
        """,
        source);

    public void WriteMerged(TextWriter writer, string job, bool withGraphs) => WriteStatements(
        writer,
        $"""
        SELECT Source, SubjectSource, Subject, Predicate, ObjectSource, Object, Language, Datatype, {(withGraphs ? "Graph" : "NULL")}
        FROM er.MergedTriples
        WHERE Job = @Name
        ORDER BY Subject, Predicate, Object, DATALENGTH(Object), IsLiteral, Language, Datatype, Graph, SubjectSource, ObjectSource, Source;
        """,
        job);

    public void WriteLinks(TextWriter writer, string job) => WriteStatements(
        writer,
        $"""
        SELECT SubjectSource AS Source, SubjectSource, Subject, N'{SameAs}', ObjectSource, Object, NULL, NULL, NULL
        FROM er.SameAs
        WHERE Job = @Name
        ORDER BY Subject, Object, SubjectSource, ObjectSource;
        """,
        job);

    private static string? Optional(IDataRecord row, int column) => row.IsDBNull(column) ? null : row.GetString(column);

    private void WriteStatements(TextWriter writer, string query, string name)
    {
        var output = new NQuadsWriter(writer);
        Statement? previous = null;
        database.Run(query, [("@Name", name)], WriteRows, cancellation);

        void WriteRows(IDataReader reader)
        {
            while (reader.Read())
            {
                cancellation.ThrowIfCancellationRequested();
                Statement statement = Read(reader);
                if (statement != previous)
                {
                    output.Write(statement);
                }

                previous = statement;
            }
        }
    }

    private Statement Read(IDataRecord row)
    {
        string source = row.GetString(0);
        string predicate = row.GetString(3);
        string? objectSource = Optional(row, 4);
        return new Statement(
            NodeName(row.GetString(1), row.GetString(2)),
            Iri.IsAbsolute(predicate) ? predicate : $"urn:er:{Uri.EscapeDataString(source)}#{Uri.EscapeDataString(predicate)}",
            objectSource is null ? row.GetString(5) : NodeName(objectSource, row.GetString(5)),
            IsLiteral: objectSource is null)
        {
            Language = Optional(row, 6),
            Datatype = Optional(row, 7),
            Graph = Optional(row, 8) is { } graph ? NodeName(source, graph) : null,
        };
    }

    /// <summary>A blank node's label takes its source's number, since two sources may use one label. A row is given an IRI.</summary>
    private string NodeName(string source, string id)
    {
        (int number, bool isGraph) = sources[source];
        if (isGraph && id.StartsWith(Statement.BlankPrefix, StringComparison.Ordinal))
        {
            string label = id[Statement.BlankPrefix.Length..];
            return label.All(char.IsAsciiLetterOrDigit)
                ? $"{Statement.BlankPrefix}s{number}b{label}"
                : $"{Statement.BlankPrefix}s{number}x{Convert.ToHexString(Encoding.UTF8.GetBytes(label))}";
        }

        return isGraph && Iri.IsAbsolute(id) ? id : $"urn:er:{Uri.EscapeDataString(source)}:{Uri.EscapeDataString(id)}";
    }
}
