using ER.Data;

namespace ER.Cli.Jobs;

/// <summary>Sees that each of a job's Warnings is printed once. A run sends most as messages, which are printed as they come.</summary>
internal sealed class Warnings : IDisposable
{
    private const int MostOfOneCode = 10;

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
        foreach (IGrouping<object?, object?[]> kind in warnings.GroupBy(warning => warning[0]))
        {
            string label = $"Warning {kind.Key}: ";
            if (heard.Exists(message => message.StartsWith(label, StringComparison.Ordinal)))
            {
                continue;
            }

            foreach (object?[] warning in kind.Take(MostOfOneCode))
            {
                terminal.Error.WriteLine(label + warning[1] + (warning[2] is string details ? $"{terminal.Error.NewLine}  {details}" : ""));
            }

            if (kind.Count() > MostOfOneCode)
            {
                terminal.Error.WriteLine($"{label}and {kind.Count() - MostOfOneCode} more in er.Findings.");
            }
        }

        return [.. warnings.Select(warning => (string)warning[0]!).Distinct()];
    }

    public void Dispose() => database.Message -= heard.Add;
}
