using ER.Data;

namespace ER.Cli.Review;

/// <summary>One person's review, at the keyboard or in the page: what to ask next, when to learn, and what to undo.</summary>
/// <param name="warn">Told of what goes wrong without ending the review.</param>
internal sealed class ReviewLoop(ReviewDesk desk, Action<string> warn)
{
    private const int AnswersPerRound = 2;
    private const int Contradiction = 51323;

    private readonly HashSet<ReviewPair> skipped = [];
    private readonly Stack<Step> history = [];
    private QueuedPair? current;
    private int unlearnt;
    private string? lastRefusal;

    public int Same => history.Count(step => step.Answer == true);

    public int Different => history.Count(step => step.Answer == false);

    public int Skipped => skipped.Count;

    public string Tally => $"{Same:N0} same, {Different:N0} different, {Skipped:N0} skipped.";

    public bool HasJudgedSample => history.Any(step => step is { Answer: not null, Asked.IsSample: true });

    /// <summary>What <see cref="Undo"/> would take back.</summary>
    public string? LastStep => history.TryPeek(out Step? step) ? step.Description : null;

    /// <summary>The pair to ask about, which stays the same until it is answered or skipped. Null when none is left.</summary>
    public Question? Next()
    {
        while ((current ??= desk.Queue(skipped.Count + 1).Find(queued => !skipped.Contains(queued.Pair))) is { } next)
        {
            if (desk.Explain(next) is { } question)
            {
                return question;
            }

            Pass(next.Pair);
        }

        return null;
    }

    public bool IsAsking(ReviewPair pair) => current?.Pair == pair;

    /// <summary>Stores the answer at once, so that stopping loses nothing.</summary>
    public void Answer(bool isSame)
    {
        QueuedPair asked = current!;
        try
        {
            Record(new Step($"{(isSame ? "same" : "different")}: {Ids(asked)}", desk.Decide([new(asked.Pair, isSame)]), asked, isSame), 1);
        }
        catch (DatabaseException error) when (error.Number == Contradiction)
        {
            // Another steward got there first.
            warn(error.Message);
            Pass(asked.Pair);
        }
    }

    /// <param name="canBeUndone">Otherwise an undo goes back to the last answer.</param>
    public void Skip(bool canBeUndone)
    {
        if (canBeUndone)
        {
            history.Push(new Step($"skipped: {Ids(current!)}", [], current));
        }

        Pass(current!.Pair);
    }

    /// <summary>Stores decisions that the queue did not ask for, as one step.</summary>
    public void Decide(string description, IReadOnlyList<Decision> decisions) =>
        Record(new Step(description, desk.Decide(decisions)), AnswersPerRound);

    /// <summary>Takes back the last step, and asks its question again.</summary>
    public void Undo()
    {
        if (!history.TryPeek(out Step? step))
        {
            warn("There is nothing to undo.");
            return;
        }

        desk.Decide(step.Reversal);
        history.Pop();
        unlearnt += step.Reversal.Count > 0 ? AnswersPerRound : 0;
        current = step.Asked;
        if (current is not null)
        {
            skipped.Remove(current.Pair);
        }
    }

    /// <summary>Learns once enough answers wait, or with <paramref name="atOnce"/> any. Returns whether it did.</summary>
    public bool Learn(bool atOnce = false)
    {
        if (unlearnt < (atOnce ? 1 : AnswersPerRound))
        {
            return false;
        }

        try
        {
            desk.Learn();
            (unlearnt, lastRefusal) = (0, null);
            return true;
        }
        catch (DatabaseException error) when (error.Number is >= 51000 and <= 52999)
        {
            // As when the job is running elsewhere. The answers are stored, and the queue that there is still serves.
            if (error.Message != lastRefusal)
            {
                warn($"The answers are stored, but nothing could be learnt from them yet. {error.Message}");
            }

            lastRefusal = error.Message;
            return false;
        }
    }

    /// <summary>Runs the job, which applies the answers to every pair and makes a new queue.</summary>
    public void Apply()
    {
        Learn(atOnce: true);
        desk.Job.Resolve();
        current = null;
    }

    private static string Ids(QueuedPair asked) => $"{asked.Pair.Left.Id} and {asked.Pair.Right.Id}";

    private void Record(Step step, int answers)
    {
        history.Push(step);
        unlearnt += answers;
        current = null;
    }

    private void Pass(ReviewPair pair)
    {
        skipped.Add(pair);
        current = null;
    }

    private sealed record Step(string Description, List<Decision> Reversal, QueuedPair? Asked = null, bool? Answer = null);
}
