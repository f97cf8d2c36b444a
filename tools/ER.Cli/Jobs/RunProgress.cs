using ER.Data;

namespace ER.Cli.Jobs;

/// <summary>Moves the screen's progress bar, if there is one, as the database reports the end of each stage.</summary>
internal sealed class RunProgress : IDisposable
{
    private static readonly string[] Stages = ["Load", "Profile", "Block", "Train", "Score", "Cluster", "Publish", "Write"];

    private readonly LiveProgress? bar;
    private readonly IDatabase database;

    public RunProgress(Terminal terminal, IDatabase database, string stage)
    {
        bar = terminal.Progress;
        this.database = database;
        database.Message += Hear;
        Begin(stage);
    }

    public void Begin(string stage) => bar?.Show(stage, Array.IndexOf(Stages, stage) is > 0 and int done ? (double)done / Stages.Length : null);

    /// <summary>Takes the bar away, so that results can be printed.</summary>
    public void Pause() => bar?.Hide();

    public void Dispose()
    {
        database.Message -= Hear;
        Pause();
    }

    /// <summary>An incremental run's steps, such as ProfileChanges, start with their stage's name.</summary>
    private void Hear(string message)
    {
        int ended = Array.FindIndex(Stages, stage => message.StartsWith(stage, StringComparison.Ordinal));
        if (ended >= 0 && ended + 2 < Stages.Length && message.Split(' ', 2)[0] is [.., ':'])
        {
            Begin(Stages[ended + 1]);
        }
    }
}
