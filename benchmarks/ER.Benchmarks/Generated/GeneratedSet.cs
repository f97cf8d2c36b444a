using System.Text;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Generated;

/// <summary>Writes an invented table of any size with its true pairs. The same name and size give the same bytes.</summary>
internal static class GeneratedSet
{
    private const int Seed = 1;

    // Part of a cached folder's name. Raise it when a generator changes, so that no older table is reused.
    private const int Edition = 1;

    private const char Separator = '\t';

    public static DataSet Open(string kind, int rows, string[] columns, Func<Random, IEnumerable<List<string[]>>> entities)
    {
        if (rows < 1)
        {
            throw new BenchmarkException($"A table needs at least one row, not {rows}.");
        }

        var set = new DataSet($"{kind}_{rows}", Path.Combine(Folders.Cache, $"{kind}_{rows}.{Edition}"));
        if (!Directory.Exists(set.Folder))
        {
            // Made under another name, so that an interrupted run leaves nothing that looks complete.
            Console.Error.WriteLine($"Generating {rows:N0} rows in {set.Folder}");
            DataSet unfinished = set with { Folder = Directory.CreateDirectory($"{set.Folder}.{Environment.ProcessId}").FullName };
            Write(unfinished, rows, columns, entities(new Random(Seed)));
            Directory.Move(unfinished.Folder, set.Folder);

            // The rows' memory is not left to compete with the run that is measured.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return set;
    }

    // Each record goes to a random place, which is its id, so neither says anything of the truth.
    private static void Write(DataSet set, int rows, string[] columns, IEnumerable<List<string[]>> entities)
    {
        int[] places = [.. Enumerable.Range(0, rows)];
        new Random(Seed + 1).Shuffle(places);

        // As UTF-8, ten million people take a fraction of the memory that their strings would.
        byte[][] lines = new byte[rows][];
        List<(int Left, int Right)> pairs = [];
        int written = 0;
        foreach (List<string[]> records in entities.TakeWhile(_ => written < rows))
        {
            int first = written;
            foreach (string[] record in records.Take(rows - written))
            {
                int place = places[written];
                lines[place] = Encoding.UTF8.GetBytes(string.Join(Separator, record));
                pairs.AddRange(places[first..written].Select(other => (Math.Min(place, other), Math.Max(place, other))));
                written++;
            }
        }

        IEnumerable<string[]> table = lines.Select(string[] (line, place) => [Id(place), .. Encoding.UTF8.GetString(line).Split(Separator)]);
        Csv.Write(set.InFolder("left.csv"), table.Prepend(["id", .. columns]));
        Csv.Write(set.InFolder("truth.csv"), pairs.Select(pair => new[] { Id(pair.Left), Id(pair.Right) }).Prepend(["left_id", "right_id"]));
    }

    private static string Id(int place) => $"{place + 1}";
}
