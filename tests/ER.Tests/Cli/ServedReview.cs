using ER.Cli;

namespace ER.Tests.Cli;

/// <summary>er review --web, running inside the test's process until it is stopped as Ctrl+C would.</summary>
public sealed class ServedReview : IAsyncDisposable
{
    private readonly CancellationTokenSource interrupt = new();
    private readonly FirstLine output = new();
    private readonly StringWriter error = new();
    private readonly Task<int> command;

    private ServedReview(string[] arguments)
    {
        var terminal = new Terminal(output, TextWriter.Synchronized(error), TextReader.Null) { Cancellation = interrupt.Token };
        command = Task.Factory.StartNew(() => ErCommand.Run(["review", "--web", .. arguments], terminal), TaskCreationOptions.LongRunning);
    }

    public Uri Address => new(output.Line.Task.Result);

    public static async Task<ServedReview> Start(params string[] arguments)
    {
        var review = new ServedReview(arguments);
        await Task.WhenAny(review.output.Line.Task, review.command);
        Assert.False(review.command.IsCompleted, review.error.ToString());
        return review;
    }

    public async Task Stop()
    {
        await interrupt.CancelAsync();
        Assert.True(await command == 0, error.ToString());
    }

    public async ValueTask DisposeAsync()
    {
        await interrupt.CancelAsync();
        await command;
        interrupt.Dispose();
        output.Dispose();
        error.Dispose();
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Line { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string? value) => Line.TrySetResult(value!);
    }
}
