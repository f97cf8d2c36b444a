using System.Globalization;

namespace ER.Cli.Jobs;

/// <summary>The shape of a job's published result.</summary>
/// <param name="Sizes">How many entities have each number of records, smallest first.</param>
internal sealed record JobSummary(IReadOnlyList<(long Size, long Entities)> Sizes)
{
    public long Records => Sizes.Sum(group => group.Size * group.Entities);

    public long Entities => Sizes.Sum(group => group.Entities);

    public long MatchedEntities => Sizes.Where(group => group.Size > 1).Sum(group => group.Entities);

    public long Largest => Sizes.Count == 0 ? 0 : Sizes[^1].Size;

    public static JobSummary Read(Job job)
    {
        const string Query = """
            SELECT entity.Records, COUNT_BIG(*) AS Entities
            FROM (SELECT COUNT_BIG(*) AS Records FROM er.Entities WHERE Job = @Job GROUP BY EntityId) AS entity
            GROUP BY entity.Records
            ORDER BY entity.Records;
            """;
        return new([.. job.Query(Query).Rows.Select(row => (Whole(row[0]), Whole(row[1])))]);
    }

    private static long Whole(object? value) => Convert.ToInt64(value, CultureInfo.InvariantCulture);
}
