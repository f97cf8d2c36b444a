using System.Net;
using System.Text.Json;
using ER.Cli.Jobs;
using ER.Cli.Report;
using ER.Data;

namespace ER.Cli.Review.Web;

/// <summary>What the page can ask for. Every action that changes something is answered with the whole state of the review.</summary>
internal sealed class ReviewActions
{
    private const int RoundsShown = 30;

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly List<string> warnings = [];
    private readonly ReviewDesk desk;
    private readonly EntityDesk entities;
    private readonly ReviewLoop loop;
    private readonly bool mayApply;
    private JobSummary published;
    private int waiting;

    public ReviewActions(ReviewDesk desk)
    {
        this.desk = desk;
        entities = new EntityDesk(desk.Job);
        loop = new ReviewLoop(desk, warnings.Add);
        published = JobSummary.Read(desk.Job);
        mayApply = desk.Job.Database.Scalar<int>("SELECT HAS_PERMS_BY_NAME(N'er.Resolve', N'OBJECT', N'EXECUTE');") == 1;
    }

    public string Summary => loop.Tally + (waiting > 0 ? $" {desk.NextRunNotice}" : "");

    public Reply Perform(string action, byte[] request)
    {
        T Read<T>() => JsonSerializer.Deserialize<T>(request, Strict) ?? throw new JsonException();

        warnings.Clear();
        try
        {
            object? result = action switch
            {
                "state" => State(),
                "answer" => Answer(Read<Decision>()),
                "undo" => Undo(),
                "apply" => Apply(),
                "precision" => Precision.Of(desk.EstimatePrecision()),
                "search" => entities.Search(Read<string>()),
                "entity" => entities.Open(Read<long>()),
                "merge" => Merge(Distinct(Read<RecordName?[]>())),
                "split" => Split(Distinct(Read<RecordName?[]>())),
                "withdraw" => Withdraw(Read<ReviewPair>()),
                _ => null,
            };
            return result is null ? Reply.Text(HttpStatusCode.NotFound, "There is no such action.") : Reply.Json(result);
        }
        catch (JsonException)
        {
            return Reply.Text(HttpStatusCode.BadRequest, "The request is not the JSON that this action takes.");
        }
        catch (Exception exception) when (exception is InputException or DatabaseException)
        {
            return Reply.Text(HttpStatusCode.Conflict, exception.Message);
        }
    }

    private static List<RecordName> Distinct(RecordName?[] records) => [.. records.Select(record => record ?? throw new JsonException()).Distinct()];

    /// <summary>The answer names its pair, so that a second tab cannot answer a question that it did not show.</summary>
    private PageState Answer(Decision answer)
    {
        if (!loop.IsAsking(answer.Pair))
        {
            warnings.Add("That pair was no longer the question, perhaps because of another tab, so nothing was stored.");
        }
        else if (answer.IsSame is { } isSame)
        {
            loop.Answer(isSame);
        }
        else
        {
            loop.Skip(canBeUndone: true);
        }

        return LearntState();
    }

    private PageState Undo()
    {
        string? undone = loop.LastStep;
        loop.Undo();
        return LearntState(undone is null ? null : $"Undid {undone}.");
    }

    private PageState Apply()
    {
        JobSummary before = published;
        loop.Apply();
        warnings.AddRange(desk.RunWarnings());
        published = JobSummary.Read(desk.Job);
        return State($"Applied. The records now make {Words.Count(published.Entities, "entity", "entities")}; before, they made {before.Entities:N0}.");
    }

    private PageState Merge(List<RecordName> records) => Decide($"the merge of {Words.Count(records.Count, "record")}", EntityDesk.Merge(records));

    private PageState Split(List<RecordName> records) => Decide($"the split of {Words.Count(records.Count, "record")}", entities.Split(records));

    private PageState Withdraw(ReviewPair pair) => Decide($"the withdrawal on {pair.Left.Id} and {pair.Right.Id}", [new Decision(pair, null)]);

    private PageState Decide(string description, List<Decision> decisions)
    {
        loop.Decide(description, decisions);
        return LearntState($"Stored {description}. The entities change when the answers are applied.");
    }

    private PageState LearntState(string? news = null)
    {
        loop.Learn(atOnce: false);
        return State(news);
    }

    private PageState State(string? news = null)
    {
        Question? question = loop.Next();
        waiting = desk.WaitingDecisions();
        bool isSampleDone = loop.HasJudgedSample && question is not { IsSample: true };
        return new PageState(
            desk.Job.Name, published.Records, published.Entities, question, loop.Same, loop.Different, loop.Skipped, loop.LastStep,
            desk.Rounds(RoundsShown), waiting, mayApply, isSampleDone, news, [.. warnings]);
    }

    private sealed record PageState(
        string Job, long Records, long Entities, Question? Question, int Same, int Different, int Skipped, string? LastStep,
        List<LearningRound> Rounds, int Waiting, bool MayApply, bool IsSampleDone, string? News, string[] Warnings);

    private sealed record Precision(double Estimate, double Lower, double Upper)
    {
        public static Precision Of(ResultSet metrics)
        {
            double Metric(string name) => Cells.Real(metrics.Rows.Single(row => Equals(row[1], name))[2]);
            return new Precision(Metric("Precision"), Metric("PrecisionLower"), Metric("PrecisionUpper"));
        }
    }
}
