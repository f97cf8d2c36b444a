namespace ER.Tests.Cli;

public sealed class LinkTests : IDisposable
{
    private const string Graph = """
        @prefix : <urn:x:> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        :jobs rdfs:label "Steve Jobs" ; :led :apple .
        :ballmer rdfs:label "Ballmer, Steve" ; :led :microsoft .
        :apple rdfs:label "Apple" .
        :microsoft rdfs:label "Microsoft" .
        """;

    private const string Mentions = """
        subject,predicate,object,sentence
        urn:x:jobs,urn:x:led,urn:x:apple,Steve Jobs showed the phone at Apple.
        urn:x:ballmer,urn:x:led,urn:x:microsoft,"Steve Ballmer, of Microsoft, cheered the developers."
        """;

    private readonly Workspace workspace = new();

    private string Database => workspace.PathOf("kg.db");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_loaded_graph_answers_a_text_and_a_file_of_queries()
    {
        workspace.Succeed(Load(Graph, Mentions));
        string queries = workspace.Write("queries.csv", "query,mention\nSteve's phone,Steve\nNobody,Nobody\n\"Steve, developers\",\n");

        string ranking = workspace.Succeed("link", "Steve at Microsoft", "--source", "kg", "--db", Database).Out;
        List<string[]> rows = Workspace.ParseCsv(workspace.Succeed("link", "--queries", queries, "--source", "kg", "--db", Database).Out);

        Assert.Matches(@"(?s)Steve\s+1\s+urn:x:ballmer.*Steve\s+2\s+urn:x:jobs.*Microsoft\s+1\s+urn:x:microsoft", ranking);
        Assert.Equal(["row", "mention", "rank", "iri", "label", "score"], rows[0]);
        Assert.Equal(
            [
                ["1", "Steve", "1", "urn:x:jobs", "Steve Jobs"],
                ["1", "Steve", "2", "urn:x:ballmer", "Ballmer, Steve"],
                ["3", "Steve", "1", "urn:x:ballmer", "Ballmer, Steve"],
                ["3", "Steve", "2", "urn:x:jobs", "Steve Jobs"],
            ],
            rows.Skip(1).Select(row => row[..5]));
    }

    [Fact]
    public void Bad_mentions_and_queries_are_refused_and_leave_the_source_as_it_was()
    {
        workspace.Succeed(Load(Graph, Mentions));
        string tooLong = workspace.Write("long.csv", $"query,mention\nSteve,Steve\n{new string('x', 4001)},x\n");

        Assert.Contains("urn:x:ballmer", workspace.Refuse(Load("<urn:x:jobs> <urn:x:led> <urn:x:apple> .", Mentions)));
        Assert.Contains("sentence", workspace.Refuse(Load(Graph, "subject,predicate,object\na,b,c\n")));
        Assert.Matches("line 3.*4,000", workspace.Refuse("link", "--queries", tooLong, "--source", "kg", "--db", Database));
        Assert.Contains("TEXT or --queries", workspace.Refuse("link", "--source", "kg", "--db", Database));
        Assert.Contains("Ballmer, Steve", workspace.Succeed("link", "x", "--mention", "Steve", "--source", "kg", "--db", Database).Out);
    }

    [Fact]
    public void The_default_method_links_more_than_half_of_the_benchmark_queries()
    {
        string queries = SharedData.PathOf("linking", "queries.csv");
        List<string[]> gold = Workspace.ParseCsv(File.ReadAllText(queries));
        workspace.Succeed(
            "load", SharedData.PathOf("linking", "graph.nt"), "--mentions", SharedData.PathOf("linking", "mentions.csv"), "--db", Database);

        List<string[]> best = Workspace.ParseCsv(workspace.Succeed("link", "--queries", queries, "--source", "graph", "--top", "1", "--db", Database).Out);

        int right = best.Skip(1).Count(row => row[3] == gold[int.Parse(row[0], System.Globalization.CultureInfo.InvariantCulture)][2]);
        Assert.InRange(right / (gold.Count - 1.0), 0.56, 1);
    }

    private string[] Load(string graph, string mentions) =>
        ["load", workspace.Write("kg.ttl", graph), "--mentions", workspace.Write("mentions.csv", mentions), "--db", Database];
}
