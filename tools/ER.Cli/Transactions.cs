using ER.Data;

namespace ER.Cli;

internal static class Transactions
{
    /// <summary>Does all of the work or, if it throws, none of it.</summary>
    public static void Atomically(this IDatabase database, Action work)
    {
        database.Execute("BEGIN TRANSACTION;");
        try
        {
            work();
            database.Execute("COMMIT TRANSACTION;");
        }
        catch
        {
            database.TidyUp("IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION;");
            throw;
        }
    }

    /// <summary>Runs a statement that the end of the session would make needless.</summary>
    public static void TidyUp(this IDatabase database, string batch)
    {
        try
        {
            database.Execute(batch);
        }
        catch (Exception exception) when (exception is DatabaseException or InvalidOperationException)
        {
            // The session is lost, and the error that lost it is the one to report.
        }
    }
}
