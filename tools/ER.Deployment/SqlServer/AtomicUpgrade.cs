using System.Data;
using DbUp;
using DbUp.Builder;
using DbUp.Engine;
using DbUp.Helpers;
using DbUp.SqlServer;
using ER.Data;
using Microsoft.Data.SqlClient;

namespace ER.Deployment;

/// <summary>Has DbUp take the steps of a plan, all or none. The plan has consulted the journal, and its last step writes it.</summary>
internal static class AtomicUpgrade
{
    public static void Run(string connectionString, List<InstallStep> steps, Action<string> progress, CancellationToken cancellation)
    {
        // DbUp's own transaction commits whatever stops the run, unless a command failed. This one commits only as the last script,
        // and closing the connection any sooner rolls it back.
        InstallStep[] all =
        [
            new("Begin the transaction", "SET XACT_ABORT ON; BEGIN TRANSACTION;"),
            .. steps,
            new("Commit", "COMMIT TRANSACTION;"),
        ];
        UpgradeEngineBuilder builder = DeployChanges.To.SqlDatabase(SqlServerDatabase.Prepare(connectionString));
        builder.Configure(configuration => configuration.ScriptExecutor = new Executor(configuration, Announce, cancellation));
        DatabaseUpgradeResult result = builder
            .WithScripts(all.Select((step, position) =>
                new SqlScript(step.Description, string.Join("\nGO\n", step.Batches), new SqlScriptOptions { RunGroupOrder = position })))
            .JournalTo(new NullJournal())
            .WithoutTransaction()
            .WithVariablesDisabled()
            .WithExecutionTimeout(TimeSpan.Zero)
            .LogToNowhere()
            .Build()
            .PerformUpgrade();
        if (!result.Successful)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new DatabaseException(
                result.Error is SqlException error ? error.Number : 0,
                $"The step '{result.ErrorScript?.Name}' failed, and the database was left as it was: {result.Error.Message}",
                cause: result.Error);
        }

        void Announce(SqlScript script) => progress($"[{script.SqlScriptOptions.RunGroupOrder + 1}/{all.Length}] {script.Name}");
    }

    /// <summary>Announces each script before it runs, and can stop one that is waiting for a lock.</summary>
    private sealed class Executor(UpgradeConfiguration configuration, Action<SqlScript> announce, CancellationToken cancellation)
        : SqlScriptExecutor(() => configuration.ConnectionManager, () => configuration.Log, null, () => false, [], () => configuration.Journal)
    {
        public override void Execute(SqlScript script, IDictionary<string, string> variables)
        {
            announce(script);
            base.Execute(script, variables);
        }

        protected override void ExecuteNonQuery(IDbCommand command)
        {
            cancellation.ThrowIfCancellationRequested();
            using CancellationTokenRegistration registration = cancellation.Register(command.Cancel);
            base.ExecuteNonQuery(command);
        }
    }
}
