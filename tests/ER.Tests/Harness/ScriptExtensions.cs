using ER.Deployment;

namespace ER.Tests;

public static class ScriptExtensions
{
    /// <summary>Runs each batch of a script that has GO lines.</summary>
    public static void ExecuteScript(this IDatabase database, string script)
    {
        foreach (string batch in SqlText.Batches(script))
        {
            database.Execute(batch);
        }
    }
}
