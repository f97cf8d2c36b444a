using System.CommandLine;
using ER.Benchmarks.Online;
using ER.Data;

namespace ER.Benchmarks.Commands;

internal sealed class LinkLatencyCommand : IBenchmarkCommand
{
    private readonly LatencyOptions options = new();

    public Command Create() => options.Create("link-latency", "Time er.LinkMentions on a generated graph of that many entities.", Run);

    private void Run(ParseResult line)
    {
        using var scratch = new ScratchFolder();
        int entities = line.GetValue(options.Size);
        int calls = line.GetValue(options.Calls);
        string database = line.GetValue(options.Database) ?? scratch.Combine("graph.db");
        var graph = new GeneratedGraph(entities);

        if (!File.Exists(database))
        {
            graph.Write(scratch.Combine("graph.nt"), scratch.Combine("mentions.csv"));
            Measurement load = ChildProcess.Er("load", scratch.Combine("graph.nt"), "--mentions", scratch.Combine("mentions.csv"), "--db", database);
            Console.WriteLine($"Loaded and indexed in {load.WallSeconds:F0} s ({load.CpuSeconds:F0} s of CPU, {load.PeakMegabytes:N0} MiB).\n");
        }

        var random = new Random(1);
        int[] asked = [.. Enumerable.Range(0, calls).Select(_ => random.Next(entities))];
        using var session = new WarmSession(database);
        var table = new MarkdownTable(["Mention", "Entities", "Rank 1", .. Timed.Headings]);
        foreach (bool isGiven in new[] { true, false })
        {
            Timed timed = session.Time(
                "EXEC er.LinkMentions N'graph', @Text, @Mention = @Mention;",
                [.. asked.Select(graph.Query).Select(query => new Parameter[] { ("@Text", query.Text), ("@Mention", isGiven ? query.Mention : null) })]);
            table.Add([isGiven ? "given" : "spotted", $"{entities:N0}", $"{timed.Accuracy("Iri", asked.Select(GeneratedGraph.Iri), 1):F3}", .. timed.Cells]);
        }

        if (line.GetValue(options.Statements))
        {
            session.PrintStatements();
        }
    }
}
