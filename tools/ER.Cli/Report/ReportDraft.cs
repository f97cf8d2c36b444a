using ER.Cli.Jobs;
using ER.Embedded;

namespace ER.Cli.Report;

/// <summary>A report whose slowest section is begun on another core. Until it is written, the database can only be read.</summary>
internal sealed class ReportDraft : IDisposable
{
    private readonly Job job;
    private readonly Task<Html>? pairs;

    /// <param name="mayOverlap">False where two queries at once might not fit in memory.</param>
    public ReportDraft(Job job, bool mayOverlap, CancellationToken cancellation)
    {
        this.job = job;
        if (mayOverlap && Environment.ProcessorCount > 1 && job.Database is EmbeddedDatabase embedded)
        {
            EmbeddedDatabase reader = embedded.OpenReader();
            pairs = Task.Factory.StartNew(
                () =>
                {
                    using (reader)
                    {
                        return UncertainPairs.Render(new Job(reader, job.Name, cancellation));
                    }
                },
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
        }
    }

    public void Write(TextWriter writer, JobSummary summary, Metrics metrics) =>
        ReportPage.Write(writer, job, summary, metrics, pairs is null ? null : pairs.GetAwaiter().GetResult);

    public void Dispose() => ((Task?)pairs)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
}
