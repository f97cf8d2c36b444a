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

    private readonly Option<bool> skipCheck = new("--skip-check") { Description = "Do not run er.SelfTest at the end." };

    private readonly Terminal terminal;

    public InstallCommand(Terminal terminal)
        : base("install", "Install ER in a SQL Server database, or upgrade it, and check it. Safe to run again.")
    {
        this.terminal = terminal;
        Add(server);
        Add(configureServer);
        Add(dryRun);
        Add(skipCheck);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        if ((parsed.GetValue(server) ?? terminal.Variable(DatabaseOptions.ServerVariable)) is not { Length: > 0 } connection)
        {
            throw new InputException("er install needs --server CONNECTION. The embedded engine needs no installation.");
        }

        var product = Product.Load();
        var installer = new ServerInstaller(connection, product)
        {
            ConfigureServer = parsed.GetValue(configureServer),
            Progress = terminal.Error.WriteLine,
        };
        if (parsed.GetValue(dryRun))
        {
            ListSteps(installer.Plan(), product);
            return ErCommand.Success;
        }

        bool hasChanged = installer.Install(terminal.Cancellation).Count > 0;
        terminal.Out.WriteLine($"ER {product.Version} is {(hasChanged ? "" : "already ")}installed.");
        if (parsed.GetValue(skipCheck))
        {
            return ErCommand.Success;
        }

        terminal.Out.Flush();
        terminal.Error.WriteLine("Running er.SelfTest");
        using var database = SqlServerDatabase.Open(connection);
        return CheckCommand.Check(database, terminal);
    }

    private void ListSteps(IReadOnlyList<InstallStep> steps, Product product)
    {
        foreach (InstallStep step in steps)
        {
            terminal.Out.WriteLine(step.Description);
        }

        terminal.Out.WriteLine(steps.Count == 0
            ? $"ER {product.Version} is already installed."
            : $"Nothing was changed. Installing ER {product.Version} would take the {Words.Count(steps.Count, "step")} above.");
    }
}
