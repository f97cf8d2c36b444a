using ER.Cli.Jobs;
using ER.Embedded;

namespace ER.Cli.Report;

/// <summary>A report whose slowest section is begun on another core. Until it is written, the database can only be read.</summary>
internal sealed class ReportDraft : IDisposable
{
    private readonly Job job;
    private readonly UncertainPairs pairs;
    private readonly Task head = Task.CompletedTask;

    /// <param name="mayOverlap">False where two queries at once might not fit in memory.</param>
    public ReportDraft(Job job, bool mayOverlap, CancellationToken cancellation)
    {
        this.job = job;
        pairs = new UncertainPairs(job);
        if (mayOverlap && Environment.ProcessorCount > 1 && job.Database is EmbeddedDatabase embedded)
        {
            EmbeddedDatabase reader = embedded.OpenReader();
            head = Task.Factory.StartNew(() => Begin(reader, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void Write(TextWriter writer, JobSummary summary, Metrics metrics) => ReportPage.Write(writer, job, summary, metrics, () =>
    {
        pairs.Explain(job);
        head.GetAwaiter().GetResult();
        return pairs.Render();
    });

    public void Dispose() => head.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    private void Begin(EmbeddedDatabase reader, CancellationToken cancellation)
    {
        using (reader)
        {
            pairs.Explain(new Job(reader, job.Name, cancellation));
        }
    }
}
