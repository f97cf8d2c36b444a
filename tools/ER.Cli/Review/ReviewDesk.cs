using ER.Cli.Jobs;
using ER.Data;

namespace ER.Cli.Review;

internal sealed record ReviewPair(string LeftSource, string LeftId, string RightSource, string RightId, bool IsSample);

/// <summary>What a steward asks of the database.</summary>
/// <param name="reviewer">Null for the login.</param>
internal sealed class ReviewDesk(Job job, string? reviewer)
{
    private const int NoSuchRecord = 51320;

    private const string PairArguments =
        "@Job = @Job, @LeftId = @LeftId, @RightId = @RightId, @LeftSource = @LeftSource, @RightSource = @RightSource";

    public string JobName => job.Name;

    /// <summary>The open pairs, read afresh each time because one decision can settle several.</summary>
    public List<ReviewPair> Queue() =>
    [
        .. job.Query("SELECT LeftSource, LeftId, RightSource, RightId, Reason FROM er.ReviewQueue WHERE Job = @Job ORDER BY Priority;").Rows
            .Select(row => new ReviewPair((string)row[0]!, (string)row[1]!, (string)row[2]!, (string)row[3]!, row[4] is "Sample")),
    ];

    /// <summary>Null when a record has left its source since the queue was made.</summary>
    public ResultSet? Explain(ReviewPair pair)
    {
        try
        {
            return job.Query($"EXEC er.Explain {PairArguments};", ParametersOf(pair));
        }
        catch (DatabaseException error) when (error.Number == NoSuchRecord)
        {
            return null;
        }
    }

    /// <param name="isSame">Null withdraws the decision.</param>
    public void Decide(ReviewPair pair, bool? isSame) => job.Execute(
        $"EXEC er.Decide {PairArguments}, @IsSame = @IsSame, @DecidedBy = @DecidedBy;",
        [.. ParametersOf(pair), ("@IsSame", isSame), ("@DecidedBy", reviewer)]);

    public ResultSet EstimatePrecision() => job.Query("EXEC er.Evaluate @Job = @Job;");

    private static Parameter[] ParametersOf(ReviewPair pair) =>
        [("@LeftId", pair.LeftId), ("@RightId", pair.RightId), ("@LeftSource", pair.LeftSource), ("@RightSource", pair.RightSource)];
}
