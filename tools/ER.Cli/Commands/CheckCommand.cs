using System.CommandLine;
using System.Runtime.InteropServices;
using ER.Cli.Output;
using ER.Data;
using ER.Deployment;

namespace ER.Cli.Commands;

/// <summary>er check: runs er.SelfTest, and prints its table under this program's own versions.</summary>
internal sealed class CheckCommand : Command
{
    private readonly Terminal terminal;
    private readonly DatabaseOptions databases;

    public CheckCommand(Terminal terminal)
        : base("check", "Check that ER works here, leaving nothing behind. Paste the result into a bug report.")
    {
        this.terminal = terminal;
        databases = new DatabaseOptions(this, terminal);
        SetAction(Run);
    }

    /// <summary>Returns the exit code.</summary>
    public static int Check(IDatabase database, Terminal terminal)
    {
        if (database.Scalar<int?>("SELECT OBJECT_ID(N'er.SelfTest');") is null)
        {
            throw new InputException("The database has no er.SelfTest that this login may run. Run er install, or use a login in er_operator.");
        }

        ResultSet? checks = null;
        database.Run("EXEC er.SelfTest;", [], reader => checks = ResultSet.Read(reader), terminal.Cancellation);
        string program = $"{Product.CurrentVersion}, on {RuntimeInformation.FrameworkDescription}, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}";
        new ResultPrinter(terminal.Out, asCsv: false).Print(checks!.Columns, [["Version", "er command", "Info", 0, program], .. checks.Rows]);

        int failures = checks.Rows.Count(row => row is [_, _, "Failed", ..]);
        terminal.Error.WriteLine(failures == 0 ? "No check failed." : $"er: {Words.Count(failures, "check")} failed.");
        return failures == 0 ? ErCommand.Success : ErCommand.Failure;
    }

    private int Run(ParseResult parsed)
    {
        using IDatabase database = databases.IsTemporary(parsed) ? databases.Open(parsed) : databases.OpenExisting(parsed);
        return Check(database, terminal);
    }
}
