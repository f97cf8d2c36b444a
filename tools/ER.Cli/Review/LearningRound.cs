namespace ER.Cli.Review;

/// <summary>A row of er.LearningRounds.</summary>
internal sealed record LearningRound(int Round, int Answers, int SampledPairs, int LinksGained, int LinksLost, int LastChange, bool IsSettled)
{
    public const string Settled = "More answers have stopped changing the result.";

    public string Summary =>
        $"Learnt from {Words.Count(Answers, "answer")}: {Words.Count(LinksGained, "link")} gained and {LinksLost:N0} lost "
        + $"since the last run, among {Words.Count(SampledPairs, "sampled pair")}.";
}
