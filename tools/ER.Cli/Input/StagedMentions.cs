using ER.Data;

namespace ER.Cli.Input;

/// <summary>A file of the sentences in which relations were mentioned, read and ready for er.LoadMentions.</summary>
internal sealed class StagedMentions : IDisposable
{
    private static readonly string[] Columns = ["subject", "predicate", "object", "sentence"];

    private readonly IDatabase database;
    private readonly StagingTable table;

    private StagedMentions(IDatabase database)
    {
        this.database = database;
        table = new StagingTable(database, Columns);
    }

    public static StagedMentions Create(IDatabase database, string path, Terminal terminal)
    {
        using var content = InputFile.Open(path);
        var file = new TableFile(content, new ReadSettings { IdColumn = Columns[0], Note = terminal.Error.WriteLine });
        int[] positions = [.. Columns.Select(file.Require)];
        long count = 0;

        var staged = new StagedMentions(database);
        try
        {
            staged.table.Fill(file.Rows().Select(Cells), terminal.Cancellation);
        }
        catch
        {
            staged.Dispose();
            throw;
        }

        terminal.Error.WriteLine($"Read {path}: {count:N0} sentences");
        return staged;

        object?[] Cells(Row row)
        {
            count++;
            return [.. positions.Select(position => row.Cells[position])];
        }
    }

    public void LoadInto(string source, CancellationToken cancellation) =>
        database.Run("EXEC er.LoadMentions @Source, @Table;", [("@Source", source), ("@Table", table.Name)], null, cancellation);

    public void Dispose() => table.Dispose();
}
