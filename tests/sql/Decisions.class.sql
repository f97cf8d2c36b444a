EXEC tSQLt.NewTestClass N'Decisions';
GO

CREATE PROCEDURE Decisions.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    EXEC Crm.AddPeople N'a b c d e';
    EXEC Crm.Load;
END;
GO

CREATE PROCEDURE Decisions.[test decisions overrule scores at the next run, and say who made them]
AS
BEGIN
    EXEC Crm.PublishScores N'ab 0.99,cd 0.01';

    EXEC er.Decide N'crm', N'b', N'a', 0, @DecidedBy = N'steward';
    EXEC er.Decide N'crm', N'c', N'd', 1, @DecidedBy = N'steward';
    EXEC er.Decide N'crm', N'd', N'c', 1, @DecidedBy = N'another';
    EXEC Crm.AssertMatches N'ab';
    EXEC er.Resolve N'crm';

    EXEC Crm.AssertMatches N'cd';

    SELECT CONCAT(LeftId, RightId, IsSame, DecidedBy) AS Item INTO #Item FROM er.Decisions WHERE DecidedAt <= DATEADD(SECOND, 1, SYSUTCDATETIME())
    UNION ALL
    SELECT CONCAT(N'link ', LeftId, RightId, IsDecided) FROM er.Links;
    EXEC Crm.AssertItems N'ba0steward,cd1steward,link cd1';
END;
GO

CREATE PROCEDURE Decisions.[test records decided different are not joined through a third]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'c', 0;

    EXEC Crm.PublishScores N'ab 0.99,bc 0.8,ac 0.99';

    EXEC Crm.AssertMatches N'ab';
END;
GO

CREATE PROCEDURE Decisions.[test sameness and difference both carry through other decisions]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'b', N'c', 1;
    EXEC er.Decide N'crm', N'c', N'd', 0;

    EXEC Crm.PublishScores N'ad 0.99,bd 0.99';

    EXEC Crm.AssertMatches N'ab,ac,bc';
END;
GO

CREATE PROCEDURE Decisions.[test what followed from a record's decisions outlasts the record]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'b', N'c', 1;
    EXEC er.Decide N'crm', N'b', N'd', 0;
    DELETE Crm.People WHERE id = N'b';

    EXEC Crm.PublishScores N'ad 0.99,cd 0.99';

    EXEC Crm.AssertMatches N'ac';
END;
GO

CREATE PROCEDURE Decisions.[test decisions outlast emptying the source and retraining]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'e', 1;
    DELETE Crm.People;
    EXEC er.LoadTable N'people', N'Crm.People';
    INSERT Crm.People (id, name) VALUES (N'a', N'Ann Lee'), (N'b', N'Bo Khan'), (N'e', N'Eve Moss');
    EXEC er.LoadTable N'people', N'Crm.People';

    EXEC er.Resolve N'crm', @Retrain = 1;

    EXEC Crm.AssertMatches N'ae';
END;
GO

CREATE PROCEDURE Decisions.[test a contradiction is refused, naming the earlier decision]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'b', 0, @DecidedBy = N'first steward';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51323,
        @ExpectedMessagePattern = N'That contradicts decision 1 (''a'' and ''b'' are different, by first steward on 2% UTC). %';
    EXEC er.Decide N'crm', N'b', N'a', 1;
END;
GO

CREATE PROCEDURE Decisions.[test a contradiction through others names the chain and nothing beside it]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'e', 1;
    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'c', N'd', 1;
    EXEC er.Decide N'crm', N'b', N'c', 0;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51323,
        @ExpectedMessagePattern = N'That contradicts decision 2 (%) with decision 4 (%) with decision 3 (%). %';
    EXEC er.Decide N'crm', N'a', N'd', 1;
END;
GO

CREATE PROCEDURE Decisions.[test different is refused within a chain of sames]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'c', N'd', 1;
    EXEC er.Decide N'crm', N'b', N'c', 1;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51323;
    EXEC er.Decide N'crm', N'd', N'a', 0;
END;
GO

CREATE PROCEDURE Decisions.[test a withdrawn decision binds no more, and stays on record]
AS
BEGIN
    EXEC er.Decide N'crm', N'a', N'b', 1;
    EXEC er.Decide N'crm', N'b', N'c', 1;
    EXEC er.Decide N'crm', N'c', N'd', 1;
    EXEC Crm.PublishScores N'ae 0.1';

    EXEC er.Decide N'crm', N'c', N'b', NULL, @DecidedBy = N'auditor';
    EXEC er.Decide N'crm', N'a', N'd', 0;
    EXEC er.Resolve N'crm';

    EXEC Crm.AssertMatches N'ab,cd';
    SELECT CONCAT(DecisionId, WithdrawnBy) AS Item INTO #Item FROM er.Decisions;
    EXEC Crm.AssertItems N'1,2auditor,3,4';
END;
GO

CREATE PROCEDURE Decisions.[test withdrawing what was never decided is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51324;
    EXEC er.Decide N'crm', N'a', N'b', NULL;
END;
GO

CREATE PROCEDURE Decisions.[test an unknown record is refused by name]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51320, @ExpectedMessagePattern = N'%''nobody''%';
    EXEC er.Decide N'crm', N'a', N'nobody', 1;
END;
GO

CREATE PROCEDURE Decisions.[test a record cannot be decided against itself]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51322;
    EXEC er.Decide N'crm', N'a', N'a', 0;
END;
GO

CREATE PROCEDURE Decisions.[test with two sources an id means the first on the left and the second on the right]
AS
BEGIN
    EXEC er.LoadTable N'copy', N'Crm.People';
    EXEC er.AddSource N'crm', N'copy';

    EXEC er.Decide N'crm', N'a', N'a', 1;
    EXEC er.Decide N'crm', N'b', N'c', 0, @RightSource = N'people';

    SELECT CONCAT(LeftSource, N' ', RightSource) AS Item INTO #Item FROM er.Decisions;
    EXEC Crm.AssertItems N'people copy,people people';
END;
GO

CREATE PROCEDURE Decisions.[test with three sources a shared id needs its source]
AS
BEGIN
    EXEC er.LoadTable N'second', N'Crm.People';
    EXEC er.LoadTable N'third', N'Crm.People';
    EXEC er.AddSource N'crm', N'second';
    EXEC er.AddSource N'crm', N'third';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51321;
    EXEC er.Decide N'crm', N'a', N'b', 1;
END;
GO

CREATE PROCEDURE Decisions.[test dropping a source forgets its decisions and what followed from them]
AS
BEGIN
    EXEC er.LoadTable N'copy', N'Crm.People';
    EXEC er.AddSource N'crm', N'copy';
    EXEC er.Decide N'crm', N'a', N'e', 1;
    EXEC er.Decide N'crm', N'b', N'e', 1;
    EXEC er.RemoveSource N'crm', N'copy';

    EXEC er.DropSource N'copy';
    EXEC er.Decide N'crm', N'a', N'b', 0;

    SELECT CONCAT(LeftId, RightId, IsSame) AS Item INTO #Item FROM er.Decisions;
    EXEC Crm.AssertItems N'ab0';
END;
GO

CREATE PROCEDURE Decisions.[test a pair that is kept apart is told the actual cause]
AS
BEGIN
    EXEC Crm.Load;
    EXEC er.Decide N'crm', N'a', N'c', 0;
    EXEC Crm.PublishScores N'ab 0.99,bc 0.8';

    DECLARE @JobId int = (SELECT MIN(JobId) FROM Crm.Record), @Cause nvarchar(1500);
    DECLARE @Left int = (SELECT RecordKey FROM Crm.Record WHERE RecordId = N'b'), @Right int = (SELECT RecordKey FROM Crm.Record WHERE RecordId = N'c');
    EXEC er_internal.ExplainSeparation @JobId, @Left, @Right, @Cause OUTPUT;
    EXEC tSQLt.AssertEquals N'that would join ''a'' and ''c'', which are known to be different.', @Cause;

    EXEC er.Decide N'crm', N'a', N'c', NULL;
    EXEC Crm.PublishScores N'ab 0.99,bc 0.51,ac 0.01';
    EXEC er_internal.ExplainSeparation @JobId, @Left, @Right, @Cause OUTPUT;
    EXEC tSQLt.AssertEquals N'their entities disagree on the whole: 1 of the 2 pairs between them would link. ''a'' and ''c'' score 0.01.', @Cause;
END;
GO
