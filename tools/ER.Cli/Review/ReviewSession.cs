using ER.Cli.Output;
using ER.Data;

namespace ER.Cli.Review;

/// <summary>Shows pairs one at a time, and stores each answer at once, so that stopping loses nothing.</summary>
internal sealed class ReviewSession(ReviewDesk desk, Terminal terminal)
{
    private const string Prompt = "Same? [y]es, [n]o, [s]kip, [u]ndo, [q]uit: ";
    private const int Contradiction = 51323;
    private const int WidestValue = 60;

    private static readonly TimeSpan KeyPollInterval = TimeSpan.FromMilliseconds(30);

    private readonly HashSet<ReviewPair> skipped = [];
    private readonly Stack<(ReviewPair Pair, bool IsSame)> decided = [];

    private enum Answer
    {
        Same,
        Different,
        Skip,
        Undo,
        Quit,
    }

    public void Run()
    {
        Answer answer = Answer.Skip;
        while (answer != Answer.Quit && desk.Queue().FindAll(pair => !skipped.Contains(pair)) is [var next, ..] open)
        {
            answer = desk.Explain(next) is { } explanation ? Ask(next, explanation, open.Count) : Answer.Skip;
            Apply(answer, next);
        }

        PrintSummary(isFinished: answer != Answer.Quit);
    }

    private static Answer? Interpret(string text) => text.Trim().ToLowerInvariant() switch
    {
        "y" or "yes" or "same" => Answer.Same,
        "n" or "no" or "different" => Answer.Different,
        "s" or "skip" => Answer.Skip,
        "u" or "undo" => Answer.Undo,
        "q" or "quit" => Answer.Quit,
        _ => null,
    };

    private static string Shorten(object? value) => value switch
    {
        string { Length: > WidestValue } text => text[..(WidestValue - 3)] + "...",
        _ => value as string ?? "",
    };

    private Answer Ask(ReviewPair pair, ResultSet explanation, int open)
    {
        object? Cell(object?[] row, string column) => row[explanation.Columns.ToList().IndexOf(column)];

        // The model's opinion is kept from a sample's reviewer, whose answers are to measure it.
        string opinion = pair.IsSample ? "A sampled link." : (string)Cell(explanation.Rows[0], "Reason")!;
        terminal.Out.WriteLine($"{Words.Count(open, "pair")} to go. {opinion}");
        new ResultPrinter(terminal.Out, asCsv: false).Print(
            ["", $"{pair.LeftSource} {pair.LeftId}", $"{pair.RightSource} {pair.RightId}", "Agreement"],
            explanation.Rows.Select(row => new object?[]
            {
                Shorten(Cell(row, "Property")), Shorten(Cell(row, "LeftValue")), Shorten(Cell(row, "RightValue")), Cell(row, "Agreement"),
            }));

        Answer? answer = null;
        while (answer is null)
        {
            terminal.Out.Write(Prompt);
            terminal.Out.Flush();
            answer = ReadReply() is { } reply ? Interpret(reply) : Answer.Quit;
            terminal.Out.WriteLine(answer?.ToString().ToLowerInvariant());
        }

        terminal.Out.WriteLine();
        return answer.Value;
    }

    /// <summary>One key from a person, or one line from a pipe. Null at the end of the input.</summary>
    private string? ReadReply()
    {
        if (!terminal.IsInteractive)
        {
            return terminal.In.ReadLine();
        }

        // Console.ReadKey would not return for Ctrl+C.
        while (!Console.KeyAvailable)
        {
            if (terminal.Cancellation.WaitHandle.WaitOne(KeyPollInterval))
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
            }
        }

        return Console.ReadKey(intercept: true).KeyChar.ToString();
    }

    private void Apply(Answer answer, ReviewPair pair)
    {
        switch (answer)
        {
            case Answer.Same or Answer.Different:
                Decide(pair, answer == Answer.Same);
                break;
            case Answer.Skip:
                skipped.Add(pair);
                break;
            case Answer.Undo when decided.TryPop(out (ReviewPair Pair, bool IsSame) last):
                desk.Decide(last.Pair, null);
                break;
            case Answer.Undo:
                terminal.Error.WriteLine("There is nothing to undo.");
                break;
        }
    }

    private void Decide(ReviewPair pair, bool isSame)
    {
        try
        {
            desk.Decide(pair, isSame);
            decided.Push((pair, isSame));
        }
        catch (DatabaseException error) when (error.Number == Contradiction)
        {
            // Another steward got there first.
            terminal.Error.WriteLine(error.Message);
            skipped.Add(pair);
        }
    }

    private void PrintSummary(bool isFinished)
    {
        if (isFinished)
        {
            terminal.Out.WriteLine("No pairs are left to review.");
        }

        int same = decided.Count(decision => decision.IsSame);
        terminal.Out.WriteLine($"{same:N0} same, {decided.Count - same:N0} different, {skipped.Count:N0} skipped.");
        if (decided.Any(decision => decision.Pair.IsSample))
        {
            new ResultPrinter(terminal.Out, asCsv: false).Print(desk.EstimatePrecision());
        }

        if (decided.Count > 0)
        {
            terminal.Out.WriteLine($"The next run of the job {desk.JobName} applies the decisions.");
        }
    }
}
