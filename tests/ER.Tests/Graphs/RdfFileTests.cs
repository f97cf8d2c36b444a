using System.IO.Compression;
using System.Text;
using ER.Cli;
using ER.Cli.Input;
using ER.Cli.Rdf;
using ER.Tests.Cli;

namespace ER.Tests.Graphs;

public sealed class RdfFileTests : IDisposable
{
    private const string RdfStart = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:x="http://Example.org/é#">""";

    private readonly Workspace workspace = new();

    [Theory]
    [InlineData("a.nt", """<http://Example.org/café/../%7e> <http://Example.org/é#p> "é"@en-GB .""")]
    [InlineData("a.nq", """<http://Example.org/café/../%7e> <http://Example.org/é#p> "é"@en-GB .""")]
    [InlineData("a.ttl", """@prefix x: <http://Example.org/é#> . <http://Example.org/café/../%7e> x:p "é"@en-GB .""")]
    [InlineData("a.rdf", RdfStart + """
        <rdf:Description rdf:about="http://Example.org/café/../%7e"><x:p xml:lang="en-GB">é</x:p></rdf:Description></rdf:RDF>
        """)]
    public void IRIs_and_languages_keep_their_spelling(string name, string text) => Assert.Equal(
        [new Statement("http://Example.org/café/../%7e", "http://Example.org/é#p", "é", true) { Language = "en-GB" }],
        Read(workspace.Write(name, text)));

    [Fact]
    public void RdfXml_resolves_bases_and_entities_and_keeps_blank_nodes_apart()
    {
        string path = workspace.Write("a.owl", $"""
            <?xml version="1.0"?>
            <!DOCTYPE rdf:RDF [<!ENTITY xsd "http://www.w3.org/2001/XMLSchema#">]>
            {RdfStart}
              <rdf:Description xml:base="http://a.example/b/c" rdf:ID="d">
                <x:p rdf:resource="../ü"/>
                <x:p rdf:datatype="&xsd;int">007</x:p>
                <x:p rdf:nodeID="genid1"/>
                <x:p rdf:parseType="Resource"/>
              </rdf:Description>
            </rdf:RDF>
            """);

        List<Statement> read = Read(path);

        Assert.All(read, statement => Assert.Equal("http://a.example/b/c#d", statement.Subject));
        Assert.Equal(["http://a.example/ü", "007", "_:genid_genid1", "_:genid1"], read.Select(statement => statement.Object));
        Assert.Equal("http://www.w3.org/2001/XMLSchema#int", read[1].Datatype);
    }

    [Fact]
    public void RdfXml_literals_stay_whole_and_inherit_their_language()
    {
        string path = workspace.Write("a.rdf", $"""
            {RdfStart}
              <rdf:Description rdf:about="urn:a" xml:lang="fr" x:p="attribute">
                <x:p>  </x:p>
                <x:p><![CDATA[<a>]]> &amp; b<!-- note -->c</x:p>
                <x:p xml:lang="">plain</x:p>
                <x:p rdf:datatype="urn:type">typed</x:p>
                <x:p>
                  <rdf:Description rdf:about="urn:b"> </rdf:Description>
                </x:p>
              </rdf:Description>
            </rdf:RDF>
            """);

        Assert.Equal(
            [("attribute", "fr"), ("  ", "fr"), ("<a> & bc", "fr"), ("plain", null), ("typed", null), ("urn:b", null)],
            Read(path).Select(statement => (statement.Object, statement.Language)));
    }

    [Fact]
    public void A_file_that_an_entity_refers_to_is_not_read()
    {
        var other = new Uri(workspace.Write("other.txt", "private"));
        string path = workspace.Write("a.rdf", $"""
            <!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM "{other}">]>
            {RdfStart}<rdf:Description rdf:about="urn:a"><x:p>&e;</x:p></rdf:Description></rdf:RDF>
            """);

        Assert.Contains("fetches nothing", Assert.Throws<InputException>(() => Read(path)).Message);
    }

    [Theory]
    [InlineData("a.nt", "<urn:a> <urn:p> \"x\" .\n\n<urn:a> <urn:p> \"x\"\n<urn:a> <urn:p> \"y\" .\n")]
    [InlineData("a.nq", "<urn:a> <urn:p> \"x\" <urn:g> .\r\n# note\r\n<urn:a> <urn:p> <relative> .\r\n")]
    [InlineData("a.ttl", "<urn:a> <urn:p> \"\"\"x\ny\"\"\" .\n<urn:a> unknown:p 1 .\n<urn:a> <urn:p> 2 .\n")]
    [InlineData("a.rdf", RdfStart + "\n<rdf:Description>\n<x:p></x:q>\n</rdf:Description></rdf:RDF>")]
    public void A_syntax_error_names_its_line(string name, string text) =>
        Assert.Contains($"{name}, line 3: ", Assert.Throws<InputException>(() => Read(workspace.Write(name, text))).Message);

    [Fact]
    public void Text_that_is_not_UTF8_names_its_line()
    {
        string path = workspace.Write("a.nt", Encoding.Latin1.GetBytes("<urn:a> <urn:p> \"x\" .\n<urn:a> <urn:p> \"é\" .\n"));

        Assert.Contains("line 2: the text is not UTF-8", Assert.Throws<InputException>(() => Read(path)).Message);
    }

    [Fact]
    public void Endless_nesting_is_refused_before_the_stack_runs_out()
    {
        string path = workspace.Write("a.ttl", "<urn:a> <urn:p> " + string.Concat(Enumerable.Repeat("[ <urn:p> ", 100_000)));

        Assert.Contains("nested", Assert.Throws<InputException>(() => Read(path)).Message);
    }

    [Fact]
    public void A_gzipped_graph_comes_back_whole_and_a_broken_one_does_not_replace_it()
    {
        string text = $"""
            <urn:{new string('i', 5_000)}> <urn:p> "{new string('t', 100_000)} " <urn:g> .
            <urn:z> <urn:p> "a" .
            <urn:z> <urn:p> "a " .
            <urn:z> <urn:p> "e{'\u0301'}\u0000\n"^^<urn:type> .

            """;
        using (var zip = new GZipStream(File.Create(workspace.PathOf("kg.nq.gz")), CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(text));
        }

        string database = workspace.PathOf("kg.db");
        workspace.Succeed("load", workspace.PathOf("kg.nq.gz"), "--db", database);
        workspace.Refuse("load", workspace.Write("kg.nt", "<urn:a> <urn:p> \"new\" .\nbroken\n"), "--db", database);

        Assert.Equal(text.ReplaceLineEndings("\n"), workspace.Succeed("export", "--source", "kg", "--db", database).Out);
    }

    public void Dispose() => workspace.Dispose();

    private static List<Statement> Read(string path)
    {
        var statements = new List<Statement>();
        using var file = InputFile.Open(path);
        new RdfFile(file, null).Read(statements.Add);
        return statements;
    }
}
