using System.Collections.Concurrent;

namespace ER.Cli;

internal static class ReadAheadExtensions
{
    private const int BatchSize = 512;
    private const int BatchesAhead = 4;

    /// <summary>The same items and the same exception, produced on another thread a little ahead of their use.</summary>
    public static IEnumerable<T> ReadAhead<T>(this IEnumerable<T> items, CancellationToken cancellation)
    {
        using var batches = new BlockingCollection<T[]>(BatchesAhead);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task producer = Task.Factory.StartNew(Produce, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (T[] batch in batches.GetConsumingEnumerable(cancellation))
            {
                foreach (T item in batch)
                {
                    yield return item;
                }
            }

            producer.GetAwaiter().GetResult();
        }
        finally
        {
            stop.Cancel();
            producer.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        void Produce()
        {
            try
            {
                foreach (T[] batch in items.Chunk(BatchSize))
                {
                    batches.Add(batch, stop.Token);
                }
            }
            finally
            {
                batches.CompleteAdding();
            }
        }
    }
}
