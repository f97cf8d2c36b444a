using System.Text;
using ER.Cli;
using ER.Cli.Input;
using ER.Cli.Rdf;
using ER.Tests.Cli;
using VDS.RDF;
using VDS.RDF.Parsing;

namespace ER.Tests.Graphs;

/// <summary>The W3C's N-Triples and Turtle suites. dotNetRDF's own graphs judge isomorphism.</summary>
public sealed class W3cSuiteTests
{
    private const string Manifest = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";

    [Theory]
    [InlineData("rdf-n-triples")]
    [InlineData("rdf-turtle")]
    public void Every_invalid_file_is_refused_with_its_line(string suite)
    {
        Case[] invalid = [.. Cases(suite).Where(test => !test.IsValid)];

        Assert.True(invalid.Length > 20);
        Report.AssertNone(invalid.Where(test => !Refusal(test).Contains(", line ")).Select(test => $"{test.Path}: {Refusal(test)}"));
    }

    [Theory]
    [InlineData("rdf-n-triples")]
    [InlineData("rdf-turtle")]
    public void Every_valid_file_is_loaded_and_exported_as_an_isomorphic_graph(string suite)
    {
        Case[] valid = [.. Cases(suite).Where(test => test.IsValid)];
        Assert.True(valid.Length > 40);
        Report.AssertNone(valid.Select(Refusal).Where(refusal => refusal != ""));

        // One load for all the files, each as a named graph, since a load takes far longer than a file.
        using var workspace = new Workspace();
        workspace.Succeed("load", workspace.Write("all.nq", AsNamedGraphs(valid)), "--db", workspace.PathOf("all.db"));
        var exported = new TripleStore();
        new NQuadsParser().Load(exported, Readable(workspace.Succeed("export", "--db", workspace.PathOf("all.db")).Out));

        Report.AssertNone(
            from test in valid
            where test.Expected is not null
            let name = new UriNode(new Uri(test.Graph))
            where !Parse(test.Expected!).Equals(exported.HasGraph(name) ? exported[name] : new Graph(), out _)
            select $"{test.Path} came back changed.");
    }

    /// <summary>System.Uri, which the judge uses, refuses two of the suite's legal IRIs.</summary>
    private static StringReader Readable(string text) => new(text
        .Replace("<g:h>", "<urn:g:h>", StringComparison.Ordinal)
        .Replace("<http:g>", "<urn:http:g>", StringComparison.Ordinal));

    private static Graph Parse(string path)
    {
        var graph = new Graph();
        new NTriplesParser().Load(graph, Readable(File.ReadAllText(path)));
        return graph;
    }

    private static string AsNamedGraphs(IEnumerable<Case> cases)
    {
        using var text = new StringWriter();
        var writer = new NQuadsWriter(text);
        foreach ((int number, Case test) in cases.Index())
        {
            string Apart(string name) => name.StartsWith("_:", StringComparison.Ordinal)
                ? $"_:t{number}x{Convert.ToHexString(Encoding.UTF8.GetBytes(name))}"
                : name;
            Read(test, statement => writer.Write(statement with
            {
                Subject = Apart(statement.Subject),
                Object = statement.IsLiteral ? statement.Object : Apart(statement.Object),
                Graph = test.Graph,
            }));
        }

        return text.ToString();
    }

    private static void Read(Case test, Action<Statement> use)
    {
        using var file = InputFile.Open(test.Path);
        new RdfFile(file, test.Base).Read(use);
    }

    private static string Refusal(Case test)
    {
        try
        {
            Read(test, _ => { });
            return "";
        }
        catch (InputException exception)
        {
            return exception.Message;
        }
    }

    private static IEnumerable<Case> Cases(string suite)
    {
        string published = $"https://w3c.github.io/rdf-tests/rdf/rdf11/{suite}/";
        var manifest = new Graph { BaseUri = new Uri(published) };
        new TurtleParser().Load(manifest, SharedData.PathOf("w3c-rdf", suite, "manifest.ttl"));

        string? Property(INode test, string predicate) => manifest
            .GetTriplesWithSubjectPredicate(test, new UriNode(new Uri(predicate))).FirstOrDefault()?.Object.ToString();
        string Local(string iri) => SharedData.PathOf("w3c-rdf", suite, iri[published.Length..]);

        return
            from action in manifest.GetTriplesWithPredicate(new Uri(Manifest + "action"))
            let iri = action.Object.ToString()
            let result = Property(action.Subject, Manifest + "result") ?? (suite == "rdf-n-triples" ? iri : null)
            let isValid = !Property(action.Subject, RdfSpecsHelper.RdfType)!.Contains("Negative")
            select new Case(Local(iri), iri, isValid, result is null ? null : Local(result));
    }

    private sealed record Case(string Path, string Base, bool IsValid, string? Expected)
    {
        public string Graph => Base;
    }
}
