namespace ER.Cli.Review;

internal sealed record RecordName(string Source, string Id)
{
    public override string ToString() => $"{Source} {Id}";
}

internal sealed record ReviewPair(RecordName Left, RecordName Right);

/// <summary>A pair of er.ReviewQueue.</summary>
/// <param name="Score">The latest estimate, which takes in the answers that no run has applied yet.</param>
internal sealed record QueuedPair(ReviewPair Pair, bool IsSample, double? Score, bool IsLinked);

/// <param name="IsSame">Null withdraws the decision.</param>
internal sealed record Decision(ReviewPair Pair, bool? IsSame);
