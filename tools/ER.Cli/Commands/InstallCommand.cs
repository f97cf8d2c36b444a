using System.CommandLine;
using ER.Deployment;

namespace ER.Cli.Commands;

/// <summary>er install: installs or upgrades ER in a database on a server.</summary>
internal sealed class InstallCommand : Command
{
    private readonly Option<string> server = new("--server")
    {
        Description = $"Connection string of the database. Default: the {DatabaseOptions.ServerVariable} environment variable.",
        HelpName = "CONNECTION",
    };

    private readonly Option<bool> configureServer = new("--configure-server")
    {
        Description = "Also turn on 'clr enabled' and trust ER's assembly by its hash. Both affect the whole server.",
    };

    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Check the server and list the steps, changing nothing." };

    private readonly Terminal terminal;

    public InstallCommand(Terminal terminal)
        : base("install", "Install ER in a SQL Server database, or upgrade it. Safe to run again.")
    {
        this.terminal = terminal;
        Add(server);
        Add(configureServer);
        Add(dryRun);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        if ((parsed.GetValue(server) ?? terminal.Variable(DatabaseOptions.ServerVariable)) is not { Length: > 0 } connection)
        {
            throw new InputException("er install needs --server CONNECTION. The embedded engine needs no installation.");
        }

        var product = Product.Load();
        var installer = new ServerInstaller(connection, product) { ConfigureServer = parsed.GetValue(configureServer) };
        bool isDryRun = parsed.GetValue(dryRun);
        IReadOnlyList<InstallStep> steps = isDryRun ? installer.Plan() : installer.Install(terminal.Cancellation);
        foreach (InstallStep step in steps)
        {
            (isDryRun ? terminal.Out : terminal.Error).WriteLine(step.Description);
        }

        terminal.Out.WriteLine((steps.Count, isDryRun) switch
        {
            (0, _) => $"ER {product.Version} is already installed.",
            (_, true) => $"Nothing was changed. Installing ER {product.Version} would take the {Words.Count(steps.Count, "step")} above.",
            _ => $"ER {product.Version} is installed.",
        });
    }
}
