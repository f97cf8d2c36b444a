using System.Diagnostics;
using System.Text;
using Spectre.Console;

namespace ER.Cli;

/// <summary>Standard error on a screen: its lines scroll above a bar with the stage and the time taken.</summary>
/// <param name="delay">How long work must take to get a bar. Short work is spared the flicker, and loading the library.</param>
internal sealed class LiveProgress(TextWriter plain, Func<IAnsiConsole> openScreen, TimeSpan delay) : TextWriter
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim hiding = new();
    private readonly StringBuilder line = new();
    private readonly Queue<string> waiting = [];
    private (string Stage, double? Done) state;
    private Thread? painter;
    private bool isDrawn;

    public override Encoding Encoding => plain.Encoding;

    public static LiveProgress OnConsole(TextWriter error) =>
        new(error, () => AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }), TimeSpan.FromSeconds(1));

    /// <param name="done">The share of the stages that have ended, or null when that is not known.</param>
    public void Show(string stage, double? done)
    {
        lock (gate)
        {
            state = (stage, done);
            if (painter is null)
            {
                hiding.Reset();
                (painter = new Thread(AwaitLongWork) { IsBackground = true }).Start();
            }
        }
    }

    public void Hide()
    {
        hiding.Set();
        painter?.Join();
        painter = null;
    }

    public override void Write(char value) => Write(value.ToString());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        lock (gate)
        {
            if (!isDrawn)
            {
                plain.Write(value);
                return;
            }

            string[] parts = line.Append(value).ToString().Split('\n');
            Array.ForEach(parts[..^1], part => waiting.Enqueue(part.TrimEnd('\r')));
            line.Clear().Append(parts[^1]);
        }
    }

    protected override void Dispose(bool disposing)
    {
        Hide();
        hiding.Dispose();
        base.Dispose(disposing);
    }

    private void AwaitLongWork()
    {
        if (hiding.Wait(delay))
        {
            return;
        }

        lock (gate)
        {
            isDrawn = true;
        }

        Paint();
        lock (gate)
        {
            isDrawn = false;
            while (waiting.TryDequeue(out string? text))
            {
                plain.WriteLine(text);
            }

            plain.Write(line.ToString());
            line.Clear();
        }
    }

    private void Paint()
    {
        IAnsiConsole screen = openScreen();
        screen.Progress().AutoRefresh(false).AutoClear(true).Columns(new ProgressBarColumn { Width = 32 }, new TaskDescriptionColumn()).Start(context =>
        {
            ProgressTask task = context.AddTask("Start", maxValue: 1);
            do
            {
                lock (gate)
                {
                    while (waiting.TryDequeue(out string? text))
                    {
                        screen.WriteLine(text);
                    }

                    task.Description = $"{state.Stage}  {(int)clock.Elapsed.TotalMinutes}:{clock.Elapsed.Seconds:00}";
                    task.IsIndeterminate = state.Done is null;
                    task.Value = state.Done ?? 0;
                }

                context.Refresh();
            }
            while (!hiding.Wait(Interval));
        });
    }
}
