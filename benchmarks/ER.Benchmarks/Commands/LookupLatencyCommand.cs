using System.CommandLine;
using System.Text.Json;
using ER.Benchmarks.Online;
using ER.Benchmarks.Sets;
using ER.Data;

namespace ER.Benchmarks.Commands;

internal sealed class LookupLatencyCommand : IBenchmarkCommand
{
    private readonly LatencyOptions options = new();

    public Command Create() => options.Create("lookup-latency", "Time er.FindMatches on a job of that many generated people.", Run);

    // The job is resolved without the table's first rows, which are then looked up.
    private void Run(ParseResult line)
    {
        using var scratch = new ScratchFolder();
        int rows = line.GetValue(options.Size);
        int calls = line.GetValue(options.Calls);
        string database = line.GetValue(options.Database) ?? scratch.Combine("people.db");
        string people = Catalog.People(rows).InFolder("left.csv");
        string[] header = Csv.Read(people).First();

        if (!File.Exists(database))
        {
            Csv.Write(scratch.Combine("people.csv"), Csv.Read(people).Skip(1 + calls).Prepend(header));
            ChildProcess.Er("resolve", scratch.Combine("people.csv"), "--job", "people", "--out", scratch.Combine("out"), "--db", database);
        }

        IEnumerable<string> records = Csv.Read(people).Skip(1).Take(calls).Select(row => JsonSerializer.Serialize(header.Zip(row).ToDictionary()));
        using var session = new WarmSession(database);
        Timed timed = session.Time("EXEC er.FindMatches N'people', @Record;", [.. records.Select(record => new Parameter[] { ("@Record", record) })]);

        var table = new MarkdownTable(["Records", "With a match", .. Timed.Headings]);
        table.Add([$"{rows - calls:N0}", $"{timed.Accuracy("IsMatch", Enumerable.Repeat<object>(true, calls), 1):F2}", .. timed.Cells]);

        if (line.GetValue(options.Statements))
        {
            session.PrintStatements();
        }
    }
}
