using ER.Cli.Jobs;
using ER.Cli.Report;
using ER.Data;

namespace ER.Cli.Review;

/// <summary>What a steward asks of the database to go through the queue.</summary>
/// <param name="reviewer">Null for the login.</param>
internal sealed class ReviewDesk(Job job, string? reviewer)
{
    private const int NoSuchRecord = 51320;

    private const string PairArguments =
        "@Job = @Job, @LeftId = @LeftId, @RightId = @RightId, @LeftSource = @LeftSource, @RightSource = @RightSource";

    public Job Job => job;

    public string NextRunNotice => $"The next run of the job {job.Name} applies the decisions, and what they taught.";

    /// <summary>The head of the queue, read afresh each time because one decision can settle several pairs.</summary>
    public List<QueuedPair> Queue(int count)
    {
        const string Query = """
            SELECT TOP (@Count) LeftSource, LeftId, RightSource, RightId, Reason, Score, IsLinked
            FROM er.ReviewQueue
            WHERE Job = @Job
            ORDER BY Priority;
            """;
        return
        [
            .. job.Query(Query, ("@Count", count)).Rows
                .Select(row => new QueuedPair(PairOf(row), row[4] is "Sample", row[5] as double?, row[6] is true)),
        ];
    }

    /// <summary>Null when a record has left its source since the queue was made.</summary>
    public Question? Explain(QueuedPair queued)
    {
        try
        {
            return Question.Of(queued, job.Query($"EXEC er.Explain {PairArguments};", ParametersOf(queued.Pair)));
        }
        catch (DatabaseException error) when (error.Number == NoSuchRecord)
        {
            return null;
        }
    }

    /// <summary>Stores all of the decisions or none, and returns those that put things back as they were.</summary>
    public List<Decision> Decide(IReadOnlyList<Decision> decisions)
    {
        var reversal = new List<Decision>();
        job.Database.Atomically(() =>
        {
            foreach ((ReviewPair pair, bool? isSame) in decisions)
            {
                bool? earlier = DecisionOn(pair);
                if (earlier != isSame)
                {
                    job.Execute(
                        $"EXEC er.Decide {PairArguments}, @IsSame = @IsSame, @DecidedBy = @DecidedBy;",
                        [.. ParametersOf(pair), ("@IsSame", isSame), ("@DecidedBy", reviewer)]);
                    reversal.Insert(0, new Decision(pair, earlier));
                }
            }
        });
        return reversal;
    }

    public void Learn() => job.Execute("EXEC er.Learn @Job = @Job;");

    /// <summary>The latest rounds of learning, oldest first.</summary>
    public List<LearningRound> Rounds(int count)
    {
        const string Query = """
            SELECT TOP (@Count) Round, Answers, SampledPairs, LinksGained, LinksLost, LastChange, IsSettled
            FROM er.LearningRounds
            WHERE Job = @Job
            ORDER BY Round DESC;
            """;
        static int Whole(object? value) => (int)Cells.Whole(value);
        return
        [
            .. job.Query(Query, ("@Count", count)).Rows.Reverse().Select(row =>
                new LearningRound(Whole(row[0]), Whole(row[1]), Whole(row[2]), Whole(row[3]), Whole(row[4]), Whole(row[5]), row[6] is true)),
        ];
    }

    /// <summary>How many decisions, by anyone, were made or withdrawn since the results were published.</summary>
    public int WaitingDecisions()
    {
        const string Query = """
            DECLARE @Published datetime2(3) =
            (
                SELECT MAX(StartedAt) FROM er.Runs WHERE Job = @Job AND Command IN (N'Resolve', N'Publish') AND Status = N'Succeeded'
            );
            SELECT COUNT(*)
            FROM er.Decisions
            WHERE Job = @Job
                AND (WithdrawnAt IS NULL AND (DecidedAt > @Published OR @Published IS NULL) OR DecidedAt <= @Published AND WithdrawnAt > @Published);
            """;
        return (int)Cells.Whole(job.Query(Query).Rows[0][0]);
    }

    public IEnumerable<string> RunWarnings() =>
        job.Query("SELECT Finding FROM er.Findings WHERE Job = @Job AND Severity = N'Warning' ORDER BY FindingId;").Rows.Select(row => (string)row[0]!);

    public ResultSet EstimatePrecision() => job.Query("EXEC er.Evaluate @Job = @Job;");

    /// <param name="row">Starts with the left source and id, and then the right ones.</param>
    public static ReviewPair PairOf(object?[] row) => new(new((string)row[0]!, (string)row[1]!), new((string)row[2]!, (string)row[3]!));

    private static Parameter[] ParametersOf(ReviewPair pair) =>
        [("@LeftId", pair.Left.Id), ("@RightId", pair.Right.Id), ("@LeftSource", pair.Left.Source), ("@RightSource", pair.Right.Source)];

    private bool? DecisionOn(ReviewPair pair)
    {
        const string Query = """
            SELECT IsSame
            FROM er.Decisions
            WHERE Job = @Job AND WithdrawnAt IS NULL
                AND (LeftSource = @LeftSource AND LeftId = @LeftId AND RightSource = @RightSource AND RightId = @RightId
                    OR LeftSource = @RightSource AND LeftId = @RightId AND RightSource = @LeftSource AND RightId = @LeftId);
            """;
        return job.Query(Query, ParametersOf(pair)).Rows is [[bool isSame], ..] ? isSame : null;
    }
}
