using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Data;

namespace ER.Cli.Evaluation;

/// <summary>The true pairs of a file, staged before the run so that a bad file costs no wait.</summary>
internal sealed class Truth : IDisposable
{
    private static readonly string[] Columns = ["LeftSource", "LeftId", "RightSource", "RightId"];

    private readonly StagingTable table;

    private Truth(StagingTable table)
    {
        this.table = table;
    }

    /// <param name="path">A table of pairs, or an OAEI alignment.</param>
    /// <exception cref="InputException">The file is neither, or holds no pair.</exception>
    public static Truth Stage(IDatabase database, string path, Terminal terminal)
    {
        using InputFile file = InputFile.Open(path);
        List<TruePair> pairs = [.. Alignment.Recognizes(file) ? Alignment.Read(file) : PairTable.Read(file, terminal.Error.WriteLine)];
        if (pairs.Count == 0)
        {
            throw InputException.In(path, "the file holds no true pair.");
        }

        var truth = new Truth(new StagingTable(database, Columns));
        try
        {
            IEnumerable<object?[]> rows = pairs.Select(pair => new object?[] { pair.LeftSource, pair.LeftId, pair.RightSource, pair.RightId });
            truth.table.Fill(rows, terminal.Cancellation);
            return truth;
        }
        catch
        {
            truth.Dispose();
            throw;
        }
    }

    /// <summary>The job's figures, as rows of (Stage, Metric, Value).</summary>
    /// <param name="isPartial">Judges only the pairs with a record that the truth names.</param>
    public ResultSet Evaluate(Job job, bool isPartial = false) => job.Query(
        "EXEC er.Evaluate @Job = @Job, @TruthTable = @Table, @TruthIsPartial = @IsPartial;",
        ("@Table", table.Name), ("@IsPartial", isPartial));

    public void Dispose() => table.Dispose();
}
