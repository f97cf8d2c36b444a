using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Data;

namespace ER.Cli.LocalCompute;

/// <summary>A server without ER, whose tables are resolved by the embedded engine and which gets the results back.</summary>
internal sealed class RemoteServer(IDatabase server, string schema, Terminal terminal) : IDisposable
{
    private readonly ResultTables results = new(server, schema, terminal.Cancellation);

    /// <summary>Loads the server's tables into the job. Their copies are never committed, so none outlives even a killed run.</summary>
    public Job Prepare(JobRequest request, IDatabase local, ReadSettings settings)
    {
        if (request.Tables.Count == 0)
        {
            throw new InputException("--compute local resolves tables of the server: give --table.");
        }

        results.CheckWritable();
        Job? job = null;
        local.Atomically(() =>
        {
            List<string> copies = [.. request.Tables.Distinct().Select((table, i) => Copy(table, local, settings.ForInput(i)))];
            job = request.Prepare(local, settings, terminal);
            copies.ForEach(copy => local.Execute($"DROP TABLE {copy};"));
        });
        return job!;
    }

    public void Publish(Job job)
    {
        terminal.Error.WriteLine($"Writing the results to schema {schema} on the server");
        results.Replace(job);
    }

    public void Dispose() => server.Dispose();

    private string Copy(string table, IDatabase local, ReadSettings settings)
    {
        terminal.Error.WriteLine($"Reading {table} from the server");
        return new TableCopy(server, local, terminal).Copy(table, settings.IdColumn);
    }
}
