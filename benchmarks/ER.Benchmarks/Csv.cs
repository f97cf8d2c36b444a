using System.Globalization;
using CsvHelper;

namespace ER.Benchmarks;

internal static class Csv
{
    /// <summary>Streams every row, the header first.</summary>
    public static IEnumerable<string[]> Read(string path)
    {
        using var parser = new CsvParser(new StreamReader(path), CultureInfo.InvariantCulture);
        while (parser.Read())
        {
            yield return parser.Record!;
        }
    }

    /// <summary>Streams the named columns of each row below the header.</summary>
    public static IEnumerable<string[]> ReadColumns(string path, params string[] columns)
    {
        string[] header = Read(path).First();
        int[] positions = [.. columns.Select(column => Position(header, column, path))];
        return Read(path).Skip(1).Select(row => Array.ConvertAll(positions, position => row[position]));
    }

    public static int Position(string[] header, string column, string path)
    {
        int position = Array.IndexOf(header, column);
        return position >= 0 ? position : throw new BenchmarkException($"{path} has no column named {column}.");
    }

    public static void Write(string path, IEnumerable<string[]> rows)
    {
        using var writer = new CsvWriter(new StreamWriter(path), CultureInfo.InvariantCulture);
        foreach (string[] row in rows)
        {
            Array.ForEach(row, field => writer.WriteField(field));
            writer.NextRecord();
        }
    }
}
