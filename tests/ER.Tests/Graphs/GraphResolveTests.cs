using ER.Tests.Cli;

namespace ER.Tests.Graphs;

public sealed class GraphResolveTests : IDisposable
{
    private const string SameAs = "<http://www.w3.org/2002/07/owl#sameAs>";

    private const string Library = """
        @prefix : <http://library.example/> .
        :b1 a :Book; :title "The Voyage Out"; :author [ :name "Virginia Woolf" ]; :cites :b2 .
        :b2 a :Book; :title "Middlemarch"; :author [ :name "George Eliot" ] .
        :b3 a :Book; :title "Jude the Obscure"; :author [ :name "Thomas Hardy" ] .
        """;

    private readonly Workspace workspace = new();

    [Fact]
    public void Two_graphs_give_links_and_a_merged_graph_with_their_blank_nodes_apart()
    {
        string shop = workspace.Write("shop.ttl", """
            @prefix : <http://shop.example/> .
            :p7 a :Item; :label "Middlemarch"; :by [ :called "Eliot, George" ]; :similar :p8 .
            :p8 a :Item; :label "Voyage Out, The"; :by [ :called "Woolf, Virginia" ] .
            :p9 a :Item; :label "Kidnapped"; :by [ :called "Stevenson, Robert Louis" ] .
            """);

        workspace.Succeed("resolve", workspace.Write("library.ttl", Library), shop, "--type", "Book", "--out", workspace.PathOf("out"));

        Assert.Equal(
            [$"<http://library.example/b1> {SameAs} <http://shop.example/p8> .", $"<http://library.example/b2> {SameAs} <http://shop.example/p7> ."],
            File.ReadAllLines(workspace.PathOf("out/sameas.nt")));
        string[] merged = File.ReadAllLines(workspace.PathOf("out/merged.nt"));
        Assert.Contains("<http://library.example/b2> <http://shop.example/similar> <http://library.example/b1> .", merged);
        Assert.Contains("<http://shop.example/p9> <http://shop.example/label> \"Kidnapped\" .", merged);
        Assert.Equal(6, merged.Where(line => line.StartsWith("_:", StringComparison.Ordinal)).DistinctBy(line => line.Split(' ')[0]).Count());
        Assert.Equal(26 + 2, merged.Length);
    }

    [Fact]
    public void A_table_is_linked_to_a_graph()
    {
        string stock = workspace.Write("stock.csv", "id,name,writer\n1,Kidnapped,R. L. Stevenson\n2 b,Jude the obscure,T. Hardy\n");

        workspace.Succeed("resolve", workspace.Write("library.ttl", Library), stock, "--out", workspace.PathOf("out"));

        Assert.Equal([$"<http://library.example/b3> {SameAs} <urn:er:stock:2%20b> ."], File.ReadAllLines(workspace.PathOf("out/sameas.nt")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Matches_spread_from_a_few_names_or_stated_links_to_nodes_that_have_nothing_else_in_common(bool isStated)
    {
        const int Nodes = 120;
        const int Seeds = 12;
        var random = new Random(1);
        int[] partner = [.. Enumerable.Range(0, Nodes).OrderBy(_ => random.Next())];
        var left = new List<string>();
        var right = new List<string>();
        for (int node = 0; node < Nodes; node++)
        {
            string name = random.GetString("abcdefghijklm", 12);
            left.Add($"<urn:l:{node}> <urn:l:name> \"{name}\" .");
            right.Add($"<urn:r:{partner[node]}> <urn:r:nom> \"{(node < Seeds && !isStated ? name : random.GetString("nopqrstuvwxyz", 12))}\" .");
            if (node < Seeds && isStated)
            {
                left.Add($"<urn:l:{node}> {SameAs} <urn:r:{partner[node]}> .");
            }

            // The right graph states each relation backwards, under another name, and lacks a tenth of them.
            for (int relation = 0; relation < 4; relation++)
            {
                int other = random.Next(Nodes);
                left.Add($"<urn:l:{node}> <urn:l:p{relation}> <urn:l:{other}> .");
                if (random.Next(10) > 0)
                {
                    right.Add($"<urn:r:{partner[other]}> <urn:r:q{relation}> <urn:r:{partner[node]}> .");
                }
            }
        }

        workspace.Succeed(
            "resolve", workspace.Write("left.nt", string.Join('\n', left)), workspace.Write("right.nt", string.Join('\n', right)),
            "--out", workspace.PathOf("out"));

        Assert.InRange(F1([.. partner.Select((other, node) => $"urn:l:{node},urn:r:{other}")]), 0.95, 1);
    }

    [Theory]
    [InlineData("oaei-person1", "Person")]
    [InlineData("oaei-person2", "Person")]
    [InlineData("oaei-restaurant", "Restaurant")]
    [InlineData("doremus-ht", "F22_Self-Contained_Expression")]
    public void A_benchmark_holds_its_floor(string set, string type)
    {
        workspace.Succeed(
            "resolve", SharedData.PathOf(set, "left.nt"), SharedData.PathOf(set, "right.nt"), "--type", type, "--out", workspace.PathOf("out"));

        Assert.InRange(F1([.. File.ReadLines(SharedData.PathOf(set, "truth.csv")).Skip(1)]), SharedData.FloorOf(set), 1);
    }

    public void Dispose() => workspace.Dispose();

    private double F1(HashSet<string> truth)
    {
        string[] found =
        [
            .. from entity in workspace.ReadCsv("out/entities.csv").Skip(1).GroupBy(row => row[2])
               from left in entity
               from right in entity
               where left[0] == "left" && right[0] == "right"
               select $"{left[1]},{right[1]}",
        ];
        return 2.0 * found.Count(truth.Contains) / (found.Length + truth.Count);
    }
}
