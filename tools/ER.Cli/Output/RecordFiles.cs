using System.Data;
using System.Text.RegularExpressions;
using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Data;

namespace ER.Cli.Output;

/// <summary>Writes each source's rows back, with their entities.</summary>
internal sealed partial class RecordFiles(Job job, OpenInputs inputs, Terminal terminal)
{
    private static readonly string[] Added = ["entity_id", "entity_size", "is_best"];

    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reading a file again needs no database, so it goes on while <paramref name="otherWork"/> uses that.</summary>
    public void WriteWhile(OutputFolder folder, Action otherWork)
    {
        var pending = new List<Task>();
        try
        {
            List<string> sources = TableSources();
            foreach (string source in sources)
            {
                pending.Add(Start(folder, ChooseName(folder, sources.Count == 1 ? "records" : $"records-{Unsafe().Replace(source, "_")}"), source));
            }

            otherWork();
        }
        finally
        {
            Task.WhenAll(pending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        Task.WhenAll(pending).GetAwaiter().GetResult();
    }

    [GeneratedRegex(@"[^\w.\-]")]
    private static partial Regex Unsafe();

    private static bool IsOurs(string path) => File.ReadLines(path).FirstOrDefault()?.EndsWith(string.Join(',', Added), StringComparison.Ordinal) is true;

    private List<string> TableSources()
    {
        if (!job.HasView("EntityRecords"))
        {
            terminal.Error.WriteLine("records.csv is not written, because the server has an earlier release of ER. er install upgrades it.");
            return [];
        }

        const string Query = """
            SELECT js.Source
            FROM er.JobSources AS js
            JOIN er.Sources AS s ON s.Source = js.Source
            WHERE js.Job = @Job AND s.Kind = N'Table'
            ORDER BY js.Position;
            """;
        return [.. job.Query(Query).Rows.Select(row => (string)row[0]!)];
    }

    /// <summary>records.csv is a likely name for a file of the user's own, which is never replaced.</summary>
    private string ChooseName(OutputFolder folder, string stem)
    {
        while (true)
        {
            string name = UniqueName.Add(UniqueName.Shorten(stem, 60), names) + ".csv";
            string path = Path.Combine(folder.Path, name);
            if (!Path.Exists(path) || (File.Exists(path) && !inputs.Includes(path) && IsOurs(path)))
            {
                return name;
            }

            terminal.Error.WriteLine($"{path} is left as it is, so the records are written under another name.");
        }
    }

    private Task Start(OutputFolder folder, string name, string source)
    {
        var entities = new EntityLookup(job, source, terminal.Cancellation);
        (InputFile? file, StagedTable? table) = inputs.Of(source);
        if (table is not null && !file!.HasChanged)
        {
            TextWriter writer = folder.Create(name);
            return Task.Run(() =>
            {
                using (writer)
                {
                    Write(writer, table.FileColumns, table.Reread(), entities);
                }
            });
        }

        if (file is not null)
        {
            terminal.Error.WriteLine($"{file.Path} has changed since it was read, so {name} has its rows as they were loaded, in order of id.");
        }

        folder.Write(name, writer => WriteAsLoaded(writer, source, entities));
        return Task.CompletedTask;
    }

    private void WriteAsLoaded(TextWriter writer, string source, EntityLookup entities)
    {
        // Shorter ids first, which puts whole numbers in their order.
        const string Values = """
            SELECT e.RecordId, t.Predicate, t.Object
            FROM er.Entities AS e
            LEFT JOIN er.Triples AS t ON t.Source = @Source AND t.Subject = e.RecordId
            WHERE e.Job = @Job AND e.Source = @Source
            ORDER BY LEN(e.RecordId), e.RecordId;
            """;
        const string Columns = """
            SELECT COALESCE(MAX(IdColumn), N'id') AS Name, -1 AS Position FROM er.SourceTables WHERE Source = @Source
            UNION ALL
            SELECT Property, Position FROM er.Properties WHERE Job = @Job AND Source = @Source
            ORDER BY Position;
            """;
        string[] columns = [.. job.Query(Columns, ("@Source", source)).Rows.Select(row => (string)row[0]!)];
        job.Database.Run(
            Values, [("@Job", job.Name), ("@Source", source)], reader => Write(writer, columns, Pivot(reader, columns), entities), terminal.Cancellation);
    }

    private static IEnumerable<(string Id, string?[] Cells)> Pivot(IDataReader reader, string[] columns)
    {
        Dictionary<string, int> places = columns.Index().Skip(1).ToDictionary(column => column.Item, column => column.Index);
        for (bool hasRow = reader.Read(); hasRow;)
        {
            var cells = new string?[columns.Length];
            string id = cells[0] = reader.GetString(0);
            do
            {
                if (!reader.IsDBNull(1) && places.TryGetValue(reader.GetString(1), out int place))
                {
                    cells[place] = reader.GetString(2);
                }

                hasRow = reader.Read();
            }
            while (hasRow && reader.GetString(0) == id);

            yield return (id, cells);
        }
    }

    private void Write(TextWriter writer, IEnumerable<string> columns, IEnumerable<(string Id, string?[] Cells)> rows, EntityLookup entities)
    {
        var csv = new CsvOutput(writer);
        var taken = new HashSet<string>(Added, StringComparer.OrdinalIgnoreCase);
        foreach (string name in columns)
        {
            csv.SpreadsheetText(taken.Add(name) ? name : UniqueName.Add(name, taken));
        }

        csv.Row(Added);
        foreach ((string id, string?[] cells) in rows)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            foreach (string? cell in cells)
            {
                csv.SpreadsheetText(cell);
            }

            (long entityId, int size, bool isBest) = entities[id];
            csv.Number(entityId);
            csv.Number(size);
            csv.Field(isBest ? "1" : "0");
            csv.EndRow();
        }
    }
}
