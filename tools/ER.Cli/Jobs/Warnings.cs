using ER.Data;

namespace ER.Cli.Jobs;

/// <summary>Sees that each of a job's Warnings is printed once. A run sends most as messages, which are printed as they come.</summary>
internal sealed class Warnings : IDisposable
{
    private readonly IDatabase database;
    private readonly Terminal terminal;
    private readonly List<string> heard = [];

    public Warnings(IDatabase database, Terminal terminal)
    {
        this.database = database;
        this.terminal = terminal;
        database.Message += heard.Add;
    }

    /// <returns>The codes of all of them.</returns>
    public IReadOnlyList<string> PrintUnheard(Job job)
    {
        const string Query = """
            IF HAS_PERMS_BY_NAME(N'er.Findings', N'OBJECT', N'SELECT') = 1
                SELECT FindingId, Finding, Details FROM er.Findings WHERE Job = @Job AND Severity = N'Warning' ORDER BY FindingId, Finding;
            """;
        IReadOnlyList<object?[]> warnings = job.Query(Query).Rows;
        foreach (object?[] warning in warnings)
        {
            // A message is cut at 2,000 characters.
            string line = $"Warning {warning[0]}: {warning[1]}";
            if (!heard.Exists(message => message.StartsWith(line[..Math.Min(line.Length, 1_000)], StringComparison.Ordinal)))
            {
                terminal.Error.WriteLine(warning[2] is string details ? $"{line}{terminal.Error.NewLine}  {details}" : line);
            }
        }

        return [.. warnings.Select(warning => (string)warning[0]!).Distinct()];
    }

    public void Dispose() => database.Message -= heard.Add;
}
