using ER.Deployment;

namespace ER.Tests.TSqlt;

/// <summary>Runs tSQLt tests in one database, which it sets up at the first of them.</summary>
public sealed class TestRunner : IDisposable
{
    /// <summary>PrepareServer.sql drops and makes a key and a login in master, so it runs once, before any database loads tSQLt.</summary>
    private static readonly Lazy<string> RealFramework = new(() =>
    {
        using SqlServerDatabase server = TestServer.Open();
        ScratchDatabase.ChangeServer(() => server.ExecuteScript(File.ReadAllText(Path.Combine(TestServer.TSqltDirectory!, "PrepareServer.sql"))));
        return File.ReadAllText(Path.Combine(TestServer.TSqltDirectory!, "tSQLt.class.sql"));
    });

    private readonly HashSet<string> createdClasses = [];
    private readonly Lazy<TestDatabase> database = new(CreateDatabase);

    /// <summary>Why the test failed, or null when it passed.</summary>
    public string? Run(TestClass testClass, string test)
    {
        if (!createdClasses.Contains(testClass.Name))
        {
            Create(database.Value, TestServer.IsBabelfish ? BabelfishInsertExec.Rewrite(testClass.Script) : testClass.Script);
            createdClasses.Add(testClass.Name);
        }

        try
        {
            return TestServer.TSqltDirectory is null
                ? new StandInRun(database.Value, testClass, test).Judge()
                : RunUnderTSqlt(testClass.Qualify(test));
        }
        catch (DatabaseException error)
        {
            // An error that TRY could not catch may have ended the session, which the next test needs.
            database.Value.Reset();
            return $"Error {error.Number} in {error.Procedure}, line {error.Line}, ended the batch: {error.Message}";
        }
    }

    public void Dispose()
    {
        if (database.IsValueCreated)
        {
            database.Value.Dispose();
        }
    }

    private static TestDatabase CreateDatabase()
    {
        var created = TestDatabase.Create();
        try
        {
            created.ExecuteScript(TestServer.TSqltDirectory is null
                ? File.ReadAllText(Checkout.PathOf("tests", "ER.Tests", "TSqlt", "StandIn.sql"))
                : RealFramework.Value);

            foreach (string path in SqlTests.HelperFiles)
            {
                Create(created, File.ReadAllText(path));
            }

            if (TestServer.IsBabelfish)
            {
                BabelfishInsertExec.RedirectResults(created);
            }

            return created;
        }
        catch
        {
            created.Dispose();
            throw;
        }
    }

    /// <summary>All or nothing, so that each test of a broken script reports the script's own error.</summary>
    private static void Create(IDatabase target, string script)
    {
        target.Execute("BEGIN TRANSACTION;");
        try
        {
            foreach (string batch in SqlText.Batches(script))
            {
                CreateObject(target, batch);
            }

            target.Execute("COMMIT;");
        }
        finally
        {
            target.Execute("IF @@TRANCOUNT > 0 ROLLBACK;");
        }
    }

    private static void CreateObject(IDatabase target, string batch)
    {
        try
        {
            target.Execute(batch);
        }
        catch (DatabaseException error)
        {
            string firstLine = SqlText.SkipLeadingComments(batch).Split('\n')[0];
            throw new InvalidDataException($"{firstLine}: line {error.Line}: error {error.Number}: {error.Message}");
        }
    }

    private string? RunUnderTSqlt(string test)
    {
        DatabaseException? summary = null;
        try
        {
            database.Value.Execute($"EXEC tSQLt.Run {SqlText.Literal(test)};");
        }
        catch (DatabaseException error)
        {
            // tSQLt ends a run that had failures by raising its summary; the reason is in its table.
            summary = error;
        }

        return database.Value.Query("SELECT Result, Msg FROM tSQLt.TestResult WHERE Name = @Test;", ("@Test", test)).Rows switch
        {
            [["Success", _]] => null,
            [[var result, var message]] => $"{result}: {message}",
            _ => $"tSQLt did not run the test. {summary?.Message}",
        };
    }
}
