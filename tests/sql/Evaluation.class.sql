EXEC tSQLt.NewTestClass N'Evaluation';
GO

CREATE PROCEDURE Evaluation.SetUp
AS
BEGIN
    -- Both sources have the ids 1 to 3. Blocking on the city pairs 1-2, 2-3 and 3-3.
    CREATE TABLE Evaluation.Place (Id int NOT NULL PRIMARY KEY, City nvarchar(20) NOT NULL);
    INSERT Evaluation.Place VALUES (1, N'Leeds'), (2, N'York'), (3, N'York');
    EXEC er.LoadTable N'ours', N'Evaluation.Place';
    UPDATE Evaluation.Place SET City = CASE Id WHEN 1 THEN N'Hull' WHEN 2 THEN N'Leeds' ELSE N'York' END;
    EXEC er.LoadTable N'theirs', N'Evaluation.Place';

    EXEC er.CreateJob N'j';
    EXEC er.AddSource N'j', N'ours';
    EXEC er.AddSource N'j', N'theirs';
    EXEC er.AddBlockingKey N'j', N'k', N'City';
    EXEC er.Block N'j';
END;
GO

CREATE PROCEDURE Evaluation.AssertMetric
    @Metric nvarchar(40),
    @Expected float
AS
BEGIN
    DECLARE @Actual float = (SELECT ROUND(Value, 4) FROM er.Metrics WHERE Job = N'j' AND Metric = @Metric AND IsCurrent = 1);
    EXEC tSQLt.AssertEquals @Expected, @Actual, @Metric;
END;
GO

CREATE PROCEDURE Evaluation.[test two columns of ids are the first source and the second, and unknown ids are counted]
AS
BEGIN
    CREATE TABLE Evaluation.Truth (Mine int, Yours int);
    INSERT Evaluation.Truth VALUES (1, 2), (1, 2), (3, 1), (3, 99), (NULL, 1);

    EXEC er.Evaluate N'j', N'Evaluation.Truth';

    EXEC Evaluation.AssertMetric N'TruePairs', 2;
    EXEC Evaluation.AssertMetric N'UnknownPairs', 2;
    EXEC Evaluation.AssertMetric N'ReductionRatio', 0.6667;
    EXEC Evaluation.AssertMetric N'PairsCompleteness', 0.5;
    EXEC Evaluation.AssertMetric N'PairsQuality', 0.3333;
    EXEC Evaluation.AssertMetric N'BCubedF1', NULL;
END;
GO

CREATE PROCEDURE Evaluation.[test a truth may name the source of each id, and mark non-matches]
AS
BEGIN
    CREATE TABLE Evaluation.Truth (IsMatch bit, left_source nvarchar(9), left_id int, RightSource nvarchar(9), RightId int);
    INSERT Evaluation.Truth VALUES (1, N'theirs', 2, N'ours', 1), (1, N'ours', 2, N'theirs', 3), (0, N'ours', 1, N'theirs', 1);

    EXEC er.Evaluate N'j', N'Evaluation.Truth';

    EXEC Evaluation.AssertMetric N'PairsCompleteness', 1;
END;
GO

CREATE PROCEDURE Evaluation.[test figures stop being current when a step changes the job]
AS
BEGIN
    CREATE TABLE Evaluation.Truth (Mine int, Yours int);
    INSERT Evaluation.Truth VALUES (1, 2);
    EXEC er.Evaluate N'j', N'Evaluation.Truth';
    EXEC Evaluation.AssertMetric N'TruePairs', 1;

    EXEC er.Block N'j', N'SortedNeighborhood';

    EXEC Evaluation.AssertMetric N'TruePairs', NULL;
END;
GO

CREATE PROCEDURE Evaluation.[test with no truth, precision comes from a reviewed sample]
AS
BEGIN
    EXEC er.ApplyStrategy N'j', N'Consistency';
    EXEC er.ApplyStrategy N'j', N'OneToOne';
    EXEC er.Publish N'j';
    EXEC er.SampleLinks N'j';
    EXEC er.Decide N'j', N'1', N'2', @IsSame = 1;

    EXEC er.Evaluate N'j';

    EXEC Evaluation.AssertMetric N'Reviewed', 1;
    EXEC Evaluation.AssertMetric N'Precision', 1;
END;
GO

CREATE PROCEDURE Evaluation.[test with neither truth nor sample, the error says how to get one]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51130;
    EXEC er.Evaluate N'j';
END;
GO

CREATE PROCEDURE Evaluation.[test a truth about other records is refused]
AS
BEGIN
    CREATE TABLE Evaluation.Truth (Mine int, Yours int);
    INSERT Evaluation.Truth VALUES (7, 8);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51131;
    EXEC er.Evaluate N'j', N'Evaluation.Truth';
END;
GO

CREATE PROCEDURE Evaluation.[test a table whose id columns cannot be told is refused]
AS
BEGIN
    CREATE TABLE Evaluation.Truth (Mine int, Yours int, Label int);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51132;
    EXEC er.Evaluate N'j', N'Evaluation.Truth';
END;
GO

CREATE PROCEDURE Evaluation.[test a pair labelled both ways is refused]
AS
BEGIN
    CREATE TABLE Evaluation.Truth (LeftId int, RightId int, IsMatch int);
    INSERT Evaluation.Truth VALUES (1, 2, 1), (1, 2, 0);

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51135, @ExpectedMessagePattern = N'%''1'' and ''2''%';
    EXEC er.Evaluate N'j', N'Evaluation.Truth';
END;
GO
