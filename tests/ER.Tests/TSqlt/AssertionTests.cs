namespace ER.Tests.TSqlt;

/// <summary>Shows that each assertion can fail, and so fail the run. The same cases hold for the stand-in and for tSQLt itself.</summary>
public sealed class AssertionTests(TestRunner runner) : IClassFixture<TestRunner>
{
    private const string Tables = """
        CREATE TABLE #Expected (Id int NULL, Name nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL);
        CREATE TABLE #Actual (Extra int NULL, Name nvarchar(10) COLLATE Latin1_General_100_BIN2 NULL, Id int NULL);
        INSERT #Expected (Id, Name) VALUES (1, N'Ann'), (2, NULL);
        INSERT #Actual (Extra, Name, Id) VALUES (7, NULL, 2), (8, N'Ann', 1);

        """;

    private const string Compare = " EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';";
    private const string Throw = " THROW 50001, N'out of tea', 3;";

    [Theory]
    [InlineData("EXEC tSQLt.AssertEquals 1, 1;")]
    [InlineData("EXEC tSQLt.AssertEquals NULL, NULL;")]
    [InlineData("EXEC tSQLt.AssertEqualsString N'a', N'a';")]
    [InlineData(Tables + Compare)]
    [InlineData(Tables + "DELETE #Actual; EXEC tSQLt.AssertEmptyTable N'#Actual';")]
    [InlineData("EXEC tSQLt.ExpectException @ExpectedErrorNumber = 50001, @ExpectedMessagePattern = N'%tea', @ExpectedState = 3;" + Throw)]
    public void A_true_assertion_passes(string body) => Assert.Null(Run(body));

    [Theory]
    [InlineData("EXEC tSQLt.Fail N'no ', N'luck';", "no luck")]
    [InlineData("EXEC tSQLt.AssertEquals 1, 2;", "<2>")]
    [InlineData("EXEC tSQLt.AssertEquals 1, NULL;", "<1>")]
    [InlineData("DECLARE @A float = 0.12345678e0, @B float = 0.12345679e0; EXEC tSQLt.AssertEquals @A, @B;", "Expected")]
    [InlineData("EXEC tSQLt.AssertEqualsString N'a', N'b';", "<b>")]
    [InlineData(Tables + "UPDATE #Actual SET Name = N'ann' WHERE Id = 1;" + Compare, "ann")]
    [InlineData(Tables + "INSERT #Actual (Name, Id) VALUES (N'Ann', 1);" + Compare, "Ann")]
    [InlineData(Tables + "DELETE #Actual WHERE Id = 2;" + Compare, "NULL")]
    [InlineData("EXEC tSQLt.AssertEqualsTable N'#Nothing', N'#Nothing';", "does not exist")]
    [InlineData(Tables + "EXEC tSQLt.AssertEmptyTable N'#Actual';", "was not empty")]
    [InlineData(Throw, "out of tea")]
    [InlineData("EXEC tSQLt.ExpectException;", "Expected an error")]
    [InlineData("EXEC tSQLt.ExpectException @ExpectedErrorNumber = 50002;" + Throw, "50002")]
    [InlineData("EXEC tSQLt.ExpectException @ExpectedMessage = N'out of milk';" + Throw, "milk")]
    [InlineData("EXEC tSQLt.ExpectException @ExpectedMessagePattern = N'%milk%';" + Throw, "milk")]
    [InlineData("EXEC tSQLt.ExpectException; EXEC tSQLt.AssertEquals 1, 2;", "<2>")]
    public void A_false_assertion_fails_with_the_evidence(string body, string evidence) => Assert.Contains(evidence, Run(body));

    [Fact]
    public void A_test_that_rolls_back_its_transaction_fails() => Assert.NotNull(Run("ROLLBACK;"));

    [Fact]
    public void SetUp_runs_before_each_test_and_is_rolled_back_after_it()
    {
        var counting = new TestClass("Counting", """
            EXEC tSQLt.NewTestClass N'Counting';
            GO
            CREATE TABLE Counting.Visit (Id int NOT NULL);
            GO
            CREATE PROCEDURE Counting.SetUp AS INSERT Counting.Visit (Id) VALUES (1);
            GO
            CREATE PROCEDURE Counting.[test one visit] AS
            BEGIN
                DECLARE @Visits int = (SELECT COUNT(*) FROM Counting.Visit);
                EXEC tSQLt.AssertEquals 1, @Visits;
            END;
            """);

        Assert.Equal(["test one visit"], counting.Tests);
        Assert.Null(runner.Run(counting, "test one visit"));
        Assert.Null(runner.Run(counting, "test one visit"));
    }

    [Fact]
    public void The_NoTransaction_annotation_runs_a_test_outside_any_transaction()
    {
        const string Body = "DECLARE @Open int = @@TRANCOUNT; EXEC tSQLt.AssertEquals 0, @Open;";

        Assert.Null(Run(Body, annotation: "--[@tSQLt:NoTransaction](DEFAULT)"));
        Assert.NotNull(Run(Body));
    }

    private string? Run(string body, string annotation = "")
    {
        string name = "Case" + Guid.NewGuid().ToString("N")[..8];
        string script = $"EXEC tSQLt.NewTestClass N'{name}';\nGO\n{annotation}\nCREATE PROCEDURE {name}.[test it] AS BEGIN {body} END;";
        return runner.Run(new TestClass(name, script), "test it");
    }
}
