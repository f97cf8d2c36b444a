EXEC tSQLt.NewTestClass N'Review';
GO

CREATE PROCEDURE Review.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    EXEC Crm.AddPeople N'a b c d e f g h';
END;
GO

-- Such as '1ab,2cd'.
CREATE PROCEDURE Review.AssertQueue
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(Priority, LeftId, RightId) AS Item INTO #Item FROM er.ReviewQueue WHERE Job = N'crm';
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE Review.[test the queue has the pairs nearest the threshold first, and no certain ones]
AS
BEGIN
    EXEC Crm.PublishScores N'ab 0.2,cd 0.55,ef 0.99999,gh 0.00001,ag 0.4';

    EXEC Review.AssertQueue N'1cd,2ag,3ab';
END;
GO

CREATE PROCEDURE Review.[test two entities are asked about once, ahead of two lone records]
AS
BEGIN
    EXEC Crm.PublishScores N'ab 1,cd 1,ac 0.3,bd 0.35,gh 0.45';

    EXEC Review.AssertQueue N'1bd,2gh';
END;
GO

CREATE PROCEDURE Review.[test the queue shows both records' values]
AS
BEGIN
    UPDATE Crm.People SET city = N'O''Hare' WHERE id = N'b';
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Role', N'Match';

    EXEC Crm.PublishScores N'ab 0.6';

    SELECT CONCAT(LeftValues, N' / ', RightValues, N' / ', IsLinked) AS Item INTO #Item FROM er.ReviewQueue;
    EXEC Crm.AssertItems N'name: Person a / name: Person b | city: O''Hare / 1';
END;
GO

CREATE PROCEDURE Review.[test a pair leaves the queue as soon as decisions settle it]
AS
BEGIN
    EXEC Crm.PublishScores N'ab 0.45,bc 0.4,ac 0.35,de 0.3';

    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'b', N'c', 0;

    EXEC Review.AssertQueue N'1de';
END;
GO

CREATE PROCEDURE Review.[test the queue is as long as the option allows]
AS
BEGIN
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'ReviewQueueSize', N'1';

    EXEC Crm.PublishScores N'ab 0.3,cd 0.4';

    EXEC Review.AssertQueue N'1cd';
END;
GO

CREATE PROCEDURE Review.[test a sample holds that many published links, ahead of the uncertain pairs]
AS
BEGIN
    EXEC Crm.PublishScores N'ab 1,cd 1,ef 1,gh 0.4';

    EXEC er.SampleLinks N'crm', 3;
    EXEC er.SampleLinks N'crm', 2;
    EXEC er.Publish N'crm';

    SELECT CONCAT(Priority, Reason, IsLinked) AS Item INTO #Item FROM er.ReviewQueue;
    EXEC Crm.AssertItems N'1Sample1,2Sample1,3Uncertain0';
END;
GO

CREATE PROCEDURE Review.[test precision is estimated from the sample alone, with Wilson's interval, even after a rerun]
AS
BEGIN
    EXEC Crm.PublishScores N'ab 1,cd 1,ef 1,gh 1,ac 0.1';
    EXEC er.SampleLinks N'crm', 10;
    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'c', N'd', 1;
    EXEC er.Decide N'crm', N'e', N'f', 0;
    EXEC er.Decide N'crm', N'a', N'c', 0;

    EXEC er.Resolve N'crm';

    -- The Wilson interval of 2 in 3 is 0.2077 to 0.9385.
    SELECT
        CONCAT(Sampled, N' ', Reviewed, N' ', Correct, N' ', CAST(ROUND(1e4 * Estimate, 0) AS int), N' ',
            CAST(ROUND(1e4 * Lower, 0) AS int), N' ', CAST(ROUND(1e4 * Upper, 0) AS int)) AS Item
    INTO #Item
    FROM er_internal.PrecisionEstimate;
    EXEC Crm.AssertItems N'4 3 2 6667 2077 9385';
END;
GO

CREATE PROCEDURE Review.[test a job that has published nothing cannot be sampled]
AS
BEGIN
    EXEC Crm.Load;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51326;
    EXEC er.SampleLinks N'crm';
END;
GO

CREATE PROCEDURE Review.[test er.Explain tells each way that a pair can end up]
AS
BEGIN
    EXEC Crm.Load;
    EXEC er.Decide N'crm', N'g', N'h', 0;
    EXEC er.Decide N'crm', N'f', N'h', 1;
    EXEC Crm.PublishScores N'ab 0.9,bc 0.9,de 0.2,fg 0.9';
    EXEC er.Decide N'crm', N'a', N'd', 0;
    EXEC Crm.AddPeople N'i';
    EXEC er.LoadTable N'people', N'Crm.People';

    CREATE TABLE #Explanation
    (
        Position int, Property nvarchar(1000), LeftValue nvarchar(4000), RightValue nvarchar(4000), Agreement nvarchar(100),
        Weight float, Score float, IsLinked bit, Outcome nvarchar(30), Reason nvarchar(2000)
    );
    INSERT #Explanation EXEC er.Explain N'crm', N'b', N'a';
    INSERT #Explanation EXEC er.Explain N'crm', N'a', N'c';
    INSERT #Explanation EXEC er.Explain N'crm', N'd', N'e';
    INSERT #Explanation EXEC er.Explain N'crm', N'a', N'e';
    INSERT #Explanation EXEC er.Explain N'crm', N'f', N'g';
    INSERT #Explanation EXEC er.Explain N'crm', N'f', N'h';
    INSERT #Explanation EXEC er.Explain N'crm', N'a', N'i';

    SELECT CONCAT(RIGHT(LeftValue, 1), RIGHT(RightValue, 1), N' ', IsLinked, N' ', Outcome) AS Item INTO #Item FROM #Explanation;
    EXEC Crm.AssertItems
        N'ba 1 Linked,ac 1 LinkedThroughOthers,de 0 BelowThreshold,ae 0 NeverCompared,fg 0 DecidedDifferent,fh 1 DecidedSame,ai 0 NotResolved';
END;
GO
