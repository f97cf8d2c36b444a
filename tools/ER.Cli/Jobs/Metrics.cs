namespace ER.Cli.Jobs;

/// <summary>The figures of a job's last evaluation; none if its results have changed since.</summary>
internal sealed record Metrics(IReadOnlyList<(string Stage, string Name, double? Value)> All)
{
    public double? this[string stage, string name] => All.FirstOrDefault(metric => metric.Stage == stage && metric.Name == name).Value;

    public static Metrics Read(Job job)
    {
        const string Query = "SELECT Stage, Metric, Value FROM er.Metrics WHERE Job = @Job AND IsCurrent = 1 ORDER BY Position;";
        return new([.. job.Query(Query).Rows.Select(row => ((string)row[0]!, (string)row[1]!, (double?)row[2]))]);
    }
}
