using System.Data.Common;
using System.Text.RegularExpressions;
using DuckDB.NET.Data;

namespace ER.Cli.Input;

/// <summary>The rows of a Parquet file as text, under a row of its column names. DuckDB serves as the Parquet library.</summary>
internal sealed partial class ParquetFile(InputFile file)
{
    public static bool Recognizes(InputFile file) => file.StartsWith("PAR1"u8) && file.Head(5) is [.., < (byte)' '];

    public IEnumerable<Row> Rows()
    {
        using var connection = new DuckDBConnection("DataSource=:memory:;threads=1;autoinstall_known_extensions=false");
        connection.Open();
        using DuckDBCommand command = connection.CreateCommand();
        command.UseStreamingMode = true;
        command.CommandText = "SELECT CAST(COLUMNS(*) AS VARCHAR) FROM read_parquet($path, hive_partitioning = false)";
        command.Parameters.Add(new DuckDBParameter("path", Wildcard().Replace(Path.GetFullPath(file.ContentPath), "[$0]")));
        using DbDataReader reader = Guarded(command.ExecuteReader);

        IEnumerable<int> columns = Enumerable.Range(0, reader.FieldCount);
        yield return new Row(0, [.. columns.Select(column => Row.Clean(reader.GetName(column)))]);
        Func<bool> read = reader.Read;
        for (long line = 1; Guarded(read); line++)
        {
            yield return new Row(line, [.. columns.Select(column => reader.IsDBNull(column) ? null : Row.Clean(reader.GetString(column)))]);
        }
    }

    [GeneratedRegex(@"[*?\[]")]
    private static partial Regex Wildcard();

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DuckDBException exception)
        {
            throw InputException.In(file.Path, $"the Parquet file is damaged or cut short. {exception.Message.Split('\n')[0]}");
        }
    }
}
