using ER.Cli.Jobs;
using ER.Cli.Report;
using ER.Data;

namespace ER.Cli.Review;

/// <summary>Finds published entities, and works out the decisions that split or merge them.</summary>
internal sealed class EntityDesk(Job job)
{
    /// <summary>Each decision is a call of er.Decide, for which the page waits.</summary>
    private const int MostDecisions = 1000;

    private const int MostEntities = 20;
    private const int RecordsInPreview = 6;
    private const int MostRecords = 500;

    public Findings Search(string text) => Find(text, null, RecordsInPreview);

    public Findings Open(long entityId) => Find(null, entityId, MostRecords);

    /// <summary>Every record is tied to the next, since one decision would leave the others free to stay where they were.</summary>
    public static List<Decision> Merge(IReadOnlyList<RecordName> records) => records.Count < 2
        ? throw new InputException("Choose at least two records to merge.")
        : Bounded(records.Zip(records.Skip(1), (record, next) => new Decision(new ReviewPair(record, next), IsSame: true)));

    /// <summary>Each record differs from each that stays behind. Nothing is said of whether those on either side are the same.</summary>
    public List<Decision> Split(IReadOnlyList<RecordName> records)
    {
        const string Query = """
            SELECT other.Source, other.RecordId
            FROM er.Entities AS chosen
            JOIN er.Entities AS other ON other.Job = @Job AND other.EntityId = chosen.EntityId
            WHERE chosen.Job = @Job AND chosen.Source = @Source AND chosen.RecordId = @Id
            ORDER BY other.Source, other.RecordId;
            """;
        List<RecordName> members = records is [var first, ..]
            ? [.. job.Query(Query, ("@Source", first.Source), ("@Id", first.Id)).Rows.Select(row => new RecordName((string)row[0]!, (string)row[1]!))]
            : [];
        List<RecordName> rest = [.. members.Except(records)];
        return rest.Count == 0 || records.Except(members).Any()
            ? throw new InputException("To split an entity, choose some of its records, not all, and none of another.")
            : Bounded(from leaving in records from staying in rest select new Decision(new ReviewPair(leaving, staying), IsSame: false));
    }

    private static List<Decision> Bounded(IEnumerable<Decision> decisions) => decisions.Take(MostDecisions + 1).ToList() is { Count: <= MostDecisions } all
        ? all
        : throw new InputException($"That would take more than {MostDecisions:N0} decisions. Choose fewer records, or answer questions so that the job learns.");

    private static Member MemberOf(IGrouping<RecordName, object?[]> rows) => new(
        rows.Key,
        rows.Where(row => row[6] is not null).GroupBy(row => (string)row[6]!).ToDictionary(
            values => values.Key,
            values => string.Join(" | ", values.Select(row => row[7]))));

    private Findings Find(string? text, long? entityId, int records)
    {
        ResultSet found = job.Query(
            "EXEC er.SearchEntities @Job = @Job, @Text = @Text, @EntityId = @EntityId, @Top = @Top, @MaxRecords = @MaxRecords;",
            ("@Text", text), ("@EntityId", entityId), ("@Top", MostEntities + 1), ("@MaxRecords", records));
        List<Entity> entities =
        [
            .. found.Rows.GroupBy(row => Cells.Whole(row[1])).Select(rows => new Entity(
                rows.Key,
                Cells.Whole(rows.First()[2]),
                [.. rows.GroupBy(row => new RecordName((string)row[3]!, (string)row[4]!)).Select(MemberOf)],
                DecisionsOn(rows.Key))),
        ];
        List<string> properties = [.. found.Rows.Where(row => row[6] is not null).OrderBy(row => Cells.Whole(row[5])).Select(row => (string)row[6]!).Distinct()];
        return new Findings(properties, [.. entities.Take(MostEntities)], entities.Count > MostEntities, job.Sources().Count > 1);
    }

    private List<StoredDecision> DecisionsOn(long entityId)
    {
        const string Query = """
            SELECT d.LeftSource, d.LeftId, d.RightSource, d.RightId, d.IsSame, d.DecidedBy
            FROM er.Decisions AS d
            WHERE d.Job = @Job AND d.WithdrawnAt IS NULL AND d.IsSuspended = 0 AND EXISTS
            (
                SELECT 1
                FROM er.Entities AS e
                WHERE e.Job = @Job AND e.EntityId = @EntityId
                    AND (e.Source = d.LeftSource AND e.RecordId = d.LeftId OR e.Source = d.RightSource AND e.RecordId = d.RightId)
            )
            ORDER BY d.DecisionId;
            """;
        return [.. job.Query(Query, ("@EntityId", entityId)).Rows.Select(row => new StoredDecision(ReviewDesk.PairOf(row), row[4] is true, (string)row[5]!))];
    }

    internal sealed record Findings(IReadOnlyList<string> Properties, IReadOnlyList<Entity> Entities, bool HasMore, bool HasSeveralSources);

    /// <param name="Size">May be more than the records shown.</param>
    internal sealed record Entity(long Id, long Size, IReadOnlyList<Member> Records, IReadOnlyList<StoredDecision> Decisions);

    internal sealed record Member(RecordName Name, IReadOnlyDictionary<string, string> Values);

    internal sealed record StoredDecision(ReviewPair Pair, bool IsSame, string By);
}
