using System.Globalization;

namespace ER.Tests.TSqlt;

/// <summary>One test, run and judged as tSQLt would, from the messages that StandIn.sql sends.</summary>
internal sealed class StandInRun(IDatabase database, TestClass testClass, string test)
{
    private const string Prefix = "tSQLt.";

    private readonly List<(string Key, string Value)> told = [];
    private readonly bool isInTransaction = testClass.RunsInTransaction(test);

    /// <summary>Why the test failed, or null when it passed.</summary>
    public string? Judge()
    {
        database.Message += Listen;
        Outcome outcome;
        try
        {
            outcome = Execute();
        }
        finally
        {
            database.Message -= Listen;
        }

        if (!isInTransaction && testClass.Has("CleanUp"))
        {
            database.Execute($"EXEC {testClass.Qualify("CleanUp")};");
        }

        string? failure = Told("Failure")?.Trim() ?? JudgeError(outcome);
        int expectedTransactions = isInTransaction ? 1 : 0;

        // Babelfish itself ends the transaction at many errors that would only doom it on SQL Server.
        bool mayHaveEnded = TestServer.IsBabelfish && outcome.Number is not null;
        return failure ?? (outcome.Transactions == expectedTransactions || mayHaveEnded
            ? null
            : $"The test ended with @@TRANCOUNT = {outcome.Transactions}, not {expectedTransactions}.");
    }

    private Outcome Execute()
    {
        // Parameters would put the test in a scope of its own, which may not leave a transaction open.
        string batch = $"""
            SET XACT_ABORT OFF;
            DECLARE @Number int, @Message nvarchar(4000), @Severity int, @State int, @Procedure nvarchar(400), @Line int;
            {(isInTransaction ? "BEGIN TRANSACTION;" : "")}
            BEGIN TRY
                {(testClass.Has("SetUp") ? $"EXEC {testClass.Qualify("SetUp")};" : "")}
                EXEC {testClass.Qualify(test)};
            END TRY
            BEGIN CATCH
                SELECT @Number = ERROR_NUMBER(), @Message = ERROR_MESSAGE(), @Severity = ERROR_SEVERITY(), @State = ERROR_STATE(),
                    @Procedure = ERROR_PROCEDURE(), @Line = ERROR_LINE();
            END CATCH;
            DECLARE @Transactions int = @@TRANCOUNT;
            IF @@TRANCOUNT > 0
                ROLLBACK;
            SELECT @Number, @Message, @Severity, @State, @Procedure, @Line, @Transactions;
            """;
        ResultSet? last = null;
        database.Run(batch, [], reader => last = ResultSet.Read(reader), CancellationToken.None);
        object?[] row = last!.Rows[0];
        return new Outcome((int?)row[0], (string?)row[1], (int?)row[2], (int?)row[3], (string?)row[4], (int?)row[5], (int)row[6]!);
    }

    private string? JudgeError(Outcome outcome)
    {
        switch (told.Count(message => message.Key == "ExpectException"))
        {
            case 0:
                return outcome.Number is null ? null : outcome.ToString();
            case > 1:
                return "A test may call tSQLt.ExpectException only once.";
        }

        if (outcome.Number is null)
        {
            return $"{Told("ExpectException")} Expected an error to be raised.".Trim();
        }

        (string Key, bool IsMet)[] expectations =
        [
            Expect("Number", outcome.Number),
            Expect("Message", outcome.Message),
            Expect("Severity", outcome.Severity),
            Expect("State", outcome.State),
            ("Pattern", Told("Pattern") is not { } pattern || IsLike(outcome.Message!, pattern)),
        ];
        string[] unmet = [.. expectations.Where(expected => !expected.IsMet).Select(expected => $"{expected.Key} <{Told(expected.Key)}>")];
        return unmet.Length == 0 ? null : $"{Told("ExpectException")} Expected {string.Join(", ", unmet)} but was: {outcome}".Trim();
    }

    private (string, bool) Expect(string key, object? actual) =>
        (key, Told(key) is not { } expected || expected == Convert.ToString(actual, CultureInfo.InvariantCulture));

    private bool IsLike(string text, string pattern) =>
        database.Scalar<int>("SELECT CASE WHEN @Text LIKE @Pattern THEN 1 ELSE 0 END;", ("@Text", text), ("@Pattern", pattern)) == 1;

    private string? Told(string key) => told.Find(message => message.Key == key).Value;

    private void Listen(string message)
    {
        if (message.StartsWith(Prefix, StringComparison.Ordinal) && message[Prefix.Length..].Split('=', 2) is [var key, var value])
        {
            told.Add((key, value));
        }
        else
        {
            TestContext.Current.TestOutputHelper?.WriteLine(message);
        }
    }

    private sealed record Outcome(int? Number, string? Message, int? Severity, int? State, string? Procedure, int? Line, int Transactions)
    {
        public override string ToString() => $"Error {Number} (severity {Severity}, state {State}) in {Procedure}, line {Line}: {Message}";
    }
}
