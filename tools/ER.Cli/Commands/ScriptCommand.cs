using System.CommandLine;
using ER.Deployment;

namespace ER.Cli.Commands;

/// <summary>er script: prints the installation, or its reverse, as T-SQL.</summary>
internal sealed class ScriptCommand : Command
{
    private const string Server = "server";
    private const string Database = "database";

    private readonly Option<string> part = new("--part")
    {
        Description = "Print only the privileged, server-wide part, or only the database's. Default: both.",
    };

    private readonly Option<bool> uninstall = new("--uninstall") { Description = "Print the script that removes ER and all its data." };

    private readonly Terminal terminal;

    public ScriptCommand(Terminal terminal)
        : base("script", "Print install.sql, for SSMS or sqlcmd.")
    {
        this.terminal = terminal;
        part.AcceptOnlyFromAmong(Server, Database);
        Add(part);
        Add(uninstall);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var product = Product.Load();
        (string Part, string Text)[] parts = parsed.GetValue(uninstall)
            ? [(Database, UninstallScript.DatabasePart(product)), (Server, UninstallScript.ServerPart(product))]
            : [(Server, InstallScript.ServerPart(product)), (Database, InstallScript.DatabasePart(product))];
        foreach ((string name, string text) in parts)
        {
            if (name == (parsed.GetValue(part) ?? name))
            {
                terminal.Out.Write(text);
            }
        }
    }
}
