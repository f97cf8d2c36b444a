using ER.Cli.Output;

namespace ER.Cli.Review;

/// <summary>The review at a terminal: one pair at a time, and what was learnt after every few.</summary>
internal sealed class ReviewSession(ReviewDesk desk, Terminal terminal)
{
    private const string Prompt = "Same? [y]es, [n]o, [s]kip, [u]ndo, [q]uit: ";
    private const int WidestValue = 60;

    private static readonly TimeSpan KeyPollInterval = TimeSpan.FromMilliseconds(30);

    private readonly ReviewLoop loop = new(desk, terminal.Error.WriteLine);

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
        while (answer != Answer.Quit && loop.Next() is { } question)
        {
            answer = Ask(question);
            Obey(answer);
            Learn(atOnce: false);
        }

        Learn(atOnce: true);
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

    private static string Shorten(string? value) => value is { Length: > WidestValue } ? value[..(WidestValue - 3)] + "..." : value ?? "";

    private Answer Ask(Question question)
    {
        terminal.Out.WriteLine($"Pair {loop.Same + loop.Different + loop.Skipped + 1:N0}. {question.Reason ?? "A sampled link."}");
        new ResultPrinter(terminal.Out, asCsv: false).Print(
            ["", question.Pair.Left.ToString(), question.Pair.Right.ToString(), "Agreement"],
            question.Rows.Select(row => new object?[] { Shorten(row.Property), Shorten(row.Left), Shorten(row.Right), row.Agreement }));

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

    private void Obey(Answer answer)
    {
        switch (answer)
        {
            case Answer.Same or Answer.Different:
                loop.Answer(answer == Answer.Same);
                break;
            case Answer.Skip:
                loop.Skip(canBeUndone: false);
                break;
            case Answer.Undo:
                loop.Undo();
                break;
        }
    }

    private void Learn(bool atOnce)
    {
        if (!loop.Learn(atOnce) || desk.Rounds(1) is not [var round])
        {
            return;
        }

        terminal.Out.WriteLine(round.Summary);
        if (round.IsSettled)
        {
            terminal.Out.WriteLine(LearningRound.Settled + (atOnce ? "" : " You can stop here, with q."));
        }

        terminal.Out.WriteLine();
    }

    private void PrintSummary(bool isFinished)
    {
        if (isFinished)
        {
            terminal.Out.WriteLine("No pairs are left to review.");
        }

        terminal.Out.WriteLine(loop.Tally);
        if (loop.HasJudgedSample)
        {
            new ResultPrinter(terminal.Out, asCsv: false).Print(desk.EstimatePrecision());
        }

        if (desk.WaitingDecisions() > 0)
        {
            terminal.Out.WriteLine(desk.NextRunNotice);
        }
    }
}
