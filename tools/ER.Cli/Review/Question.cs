using ER.Cli.Report;
using ER.Data;

namespace ER.Cli.Review;

/// <summary>A pair as a reviewer sees it. The model's opinion is kept from a sample's reviewer, whose answers are to measure it.</summary>
internal sealed record Question(ReviewPair Pair, bool IsSample, double? Score, bool? IsLinked, string? Reason, IReadOnlyList<Question.Row> Rows)
{
    private const double NoticeableChange = 0.02;

    /// <param name="explanation">The result of er.Explain.</param>
    public static Question Of(QueuedPair queued, ResultSet explanation)
    {
        List<Dictionary<string, object?>> rows = [.. explanation.Rows.Select(row => explanation.Columns.Zip(row).ToDictionary())];
        List<Row> properties =
        [
            .. rows.Where(row => row["Property"] is not null).Select(row => new Row(
                (string)row["Property"]!,
                row["LeftValue"] as string,
                row["RightValue"] as string,
                row["Agreement"] as string,
                queued.IsSample || row["Weight"] is null ? null : Cells.Real(row["Weight"]))),
        ];
        return queued.IsSample
            ? new Question(queued.Pair, IsSample: true, null, null, null, properties)
            : new Question(queued.Pair, IsSample: false, queued.Score, queued.IsLinked, ReasonOf(queued, rows[0]), properties);
    }

    /// <summary>er.Explain speaks of the last run's score, which answers may since have moved.</summary>
    private static string? ReasonOf(QueuedPair queued, Dictionary<string, object?> row) =>
        row["Score"] is double applied && queued.Score is { } latest && Math.Abs(applied - latest) > NoticeableChange
            ? $"Answers have moved the score to {latest:0.00}. At the last run: {row["Reason"]}"
            : row["Reason"] as string;

    internal sealed record Row(string Property, string? Left, string? Right, string? Agreement, double? Weight);
}
