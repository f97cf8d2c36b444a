using System.CommandLine;
using ER.Embedded;

namespace ER.Cli.Commands;

/// <summary>er compact: rewrites a database file without the bytes of what was deleted from it.</summary>
internal sealed class CompactCommand : Command
{
    private readonly Option<string> file = new("--db") { Description = "The database file.", HelpName = "FILE", Required = true };

    private readonly Terminal terminal;

    public CompactCommand(Terminal terminal)
        : base("compact", "Rewrite a --db file so that nothing deleted remains in its bytes.")
    {
        this.terminal = terminal;
        Add(file);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string given = parsed.GetRequiredValue(file);
        if (!File.Exists(given))
        {
            throw InputException.In(Secrets.Hide(given, [given]), "there is no such database file.");
        }

        // Replacing a link would leave the old bytes where it pointed.
        string path = File.ResolveLinkTarget(Path.GetFullPath(given), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(given);
        long before = new FileInfo(path).Length;
        long after;
        terminal.Progress?.Show("Compact", null);
        try
        {
            after = DatabaseFileFaults.Explained(given, () => DatabaseFile.Compact(path, terminal.Cancellation));
        }
        finally
        {
            terminal.Progress?.Hide();
        }

        terminal.Out.WriteLine($"Compacted {given} from {before / 1e6:N1} MB to {after / 1e6:N1} MB.");
    }
}
