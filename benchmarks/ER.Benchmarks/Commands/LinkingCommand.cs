using System.CommandLine;
using ER.Benchmarks.Online;
using ER.Data;

namespace ER.Benchmarks.Commands;

internal sealed class LinkingCommand : IBenchmarkCommand
{
    public Command Create()
    {
        var command = new Command("linking", "Show the accuracy and latency of er.LinkMentions on the linking set.");
        command.SetAction(_ => Run());
        return command;
    }

    private static void Run()
    {
        using var scratch = new ScratchFolder();
        string folder = Folders.OfSet("linking");
        string graph = Path.Combine(folder, "graph.nt");
        string withFacts = scratch.Combine("facts.nt");
        string database = scratch.Combine("linking.db");

        File.WriteAllLines(withFacts, File.ReadLines(graph).Concat(File.ReadLines(Path.Combine(folder, "query_facts.nt"))));
        ChildProcess.Er("load", graph, "--source", "graph", "--mentions", Path.Combine(folder, "mentions.csv"), "--db", database);
        ChildProcess.Er("load", withFacts, "--source", "facts", "--mentions", Path.Combine(folder, "mentions.csv"), "--db", database);

        List<string[]> queries = [.. Csv.ReadColumns(Path.Combine(folder, "queries.csv"), "query", "mention", "gold_iri")];
        using var session = new WarmSession(database);
        var table = new MarkdownTable(["Method", "Query facts", "Rank 1", "Rank 5", "Rank 10", .. Timed.Headings]);
        foreach ((string method, string source) in
            new[] { ("Dirichlet", "graph"), ("AddOne", "graph"), ("Prior", "graph"), ("Dirichlet", "facts"), ("AddOne", "facts") })
        {
            Timed timed = session.Time(
                "EXEC er.LinkMentions @Source, @Text, @Mention = @Mention, @Method = @Method;",
                [.. queries.Select(query => new Parameter[] { ("@Source", source), ("@Text", query[0]), ("@Mention", query[1]), ("@Method", method) })]);
            string Accuracy(int rank) => $"{timed.Accuracy("Iri", queries.Select(query => query[2]), rank):F3}";
            table.Add([method, source == "facts" ? "yes" : "no", Accuracy(1), Accuracy(5), Accuracy(10), .. timed.Cells]);
        }
    }
}
