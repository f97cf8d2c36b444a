using System.Diagnostics;
using ER.Benchmarks.Derived;
using ER.Benchmarks.Scoring;
using ER.Data;
using ER.Deployment;
using ER.Embedded;

namespace ER.Benchmarks.Online;

/// <summary>Answers the head of a resolved job's review queue from the truth. ER is told only of the pairs that it asks about.</summary>
/// <param name="wrongShare">The chance that an answer is the opposite of the truth.</param>
internal sealed class SimulatedSteward(string databasePath, string job, Truth truth, double wrongShare = 0) : IDisposable
{
    public const int AnswersPerRound = 5;

    private const int Contradiction = 51323;

    private readonly EmbeddedDatabase database = EmbeddedProduct.Open(new EmbeddedOptions { Path = databasePath, DefersParsing = true });
    private readonly Random slips = new(1);
    private readonly List<double> learnSeconds = [];

    public int Answers { get; private set; }

    public double? MedianLearnSeconds => learnSeconds.Count == 0 ? null : learnSeconds.Order().ElementAt(learnSeconds.Count / 2);

    /// <summary>Answers a few pairs and calls er.Learn, again and again, until this many are answered in all or the queue is empty.</summary>
    public void AnswerUpTo(int total)
    {
        const string Head = "SELECT TOP (@Top) LeftSource, LeftId, RightSource, RightId FROM er.ReviewQueue WHERE Job = @Job ORDER BY Priority;";
        while (Answers < total && database.Query(Head, ("@Top", Math.Min(AnswersPerRound, total - Answers)), ("@Job", job)).Rows is [_, ..] pairs)
        {
            foreach (object?[] pair in pairs)
            {
                Answer(Name(pair[0], pair[1]), Name(pair[2], pair[3]));
            }

            long start = Stopwatch.GetTimestamp();
            database.Execute("EXEC er.Learn @Job;", ("@Job", job));
            learnSeconds.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
    }

    /// <summary>Runs the job again, and judges its entities.</summary>
    public Quality Resolve()
    {
        database.Execute("EXEC er.Resolve @Job;", ("@Job", job));
        ResultSet entities = database.Query("SELECT Source, RecordId, EntityId FROM er.Entities WHERE Job = @Job;", ("@Job", job));
        return Quality.Of(entities.Rows.ToDictionary(row => Name(row[0], row[1]), row => $"{row[2]}"), truth);
    }

    public void Dispose() => database.Dispose();

    private static RecordName Name(object? source, object? id) => new((string)source!, (string)id!);

    private void Answer(RecordName left, RecordName right)
    {
        Answers++;
        try
        {
            database.Execute(
                "EXEC er.Decide @Job, @LeftId, @RightId, @IsSame, @LeftSource, @RightSource;",
                ("@Job", job), ("@LeftId", left.Id), ("@RightId", right.Id), ("@IsSame", truth.AreSame(left, right) ^ slips.Chance(wrongShare)),
                ("@LeftSource", left.Source), ("@RightSource", right.Source));
        }
        catch (DatabaseException exception) when (exception.Number == Contradiction)
        {
            // ER refuses an answer that contradicts earlier ones. It has cost the steward's time, so it counts.
        }
    }
}
