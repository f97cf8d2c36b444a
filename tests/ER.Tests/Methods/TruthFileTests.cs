using ER.Cli.Evaluation;
using ER.Cli.Input;
using ER.Tests.Cli;

namespace ER.Tests.Methods;

public sealed class TruthFileTests : IDisposable
{
    private const string Cells = """
        <?xml version="1.0"?>
        <!DOCTYPE rdf:RDF [<!ENTITY a "http://a.example/">]>
        <rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
          <Alignment>
            <map><Cell><entity1 rdf:resource="&a;1"/><entity2 rdf:resource="http://b.example/1"/><relation>=</relation></Cell></map>
            <map><Cell><entity1 rdf:resource="&a;2"/><entity2 rdf:resource="http://b.example/1"/><relation>&lt;</relation></Cell></map>
          </Alignment>
        </rdf:RDF>
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void An_alignment_gives_its_equivalences_only()
    {
        using var file = InputFile.Open(workspace.Write("reference", Cells));

        Assert.True(Alignment.Recognizes(file));
        Assert.Equal([new TruePair(null, "http://a.example/1", null, "http://b.example/1")], Alignment.Read(file));
    }

    [Theory]
    [InlineData("oaei-person1")]
    [InlineData("doremus-ht")]
    public void A_published_alignment_holds_the_same_pairs_as_its_table(string set)
    {
        using var alignment = InputFile.Open(SharedData.PathOf(set, "reference.rdf"));
        using var table = InputFile.Open(SharedData.PathOf(set, "truth.csv"));

        Assert.Equal(PairTable.Read(table, Assert.Fail).ToHashSet(), Alignment.Read(alignment).ToHashSet());
    }

    [Fact]
    public void Graphs_are_matched_on_the_IRIs_that_they_point_to_and_judged_by_an_alignment()
    {
        string database = workspace.PathOf("er.db");
        workspace.Succeed("resolve", Graph("a", "Ada", "Bram"), Graph("b", "Cleo", "Dov"), "--job", "j", "--db", database, "--out", workspace.PathOf("out"));
        workspace.Succeed("sql", "EXEC er.AddMatchingKey N'j', N'http://example.org/page'; EXEC er.ApplyStrategy N'j', N'Consistency';", "--db", database);

        workspace.Succeed("report", "--truth", workspace.Write("reference.rdf", Cells), "--db", database, "--out", workspace.PathOf("report.html"));

        const string query = "SELECT Value FROM er.Metrics WHERE Metric IN (N'TruePositives', N'FalsePositives') ORDER BY Position;";
        Assert.Equal("Value\n1\n1\n", workspace.Succeed("sql", query, "--csv", "--db", database).Out.ReplaceLineEndings("\n"));

        string Graph(string host, params string[] names) => workspace.Write($"{host}.nt", string.Concat(names.Select((name, i) => $"""
            <http://{host}.example/{i + 1}> <http://example.org/name> "{name}" .
            <http://{host}.example/{i + 1}> <http://example.org/page> <http://wiki.example/{i}> .

            """)));
    }

    [Theory]
    [InlineData("truth.csv", "left_id,right_id\n", "no true pair")]
    [InlineData("truth.csv", "a,b,c\n1,2,3\n", "left_id and right_id")]
    [InlineData("truth.csv", "left_id,right_id\n1,2\n3,\n", "needs two ids")]
    [InlineData("truth.csv", "left_id,right_id,is_match\n1,2,0\n", "no true pair")]
    [InlineData("truth.rdf", "<Alignment><Cell>", "not valid XML")]
    [InlineData("truth.rdf", "<Alignment><Cell><entity1/></Cell></Alignment>", "no entity1")]
    public void A_bad_truth_file_is_refused_with_its_fault(string name, string content, string fault) =>
        Assert.Contains(fault, workspace.Refuse("resolve", Workspace.Sample, "--truth", workspace.Write(name, content), "--out", workspace.PathOf("out")));
}
