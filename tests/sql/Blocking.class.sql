EXEC tSQLt.NewTestClass N'Blocking';
GO

CREATE PROCEDURE Blocking.SetUp
AS
BEGIN
    CREATE TABLE Blocking.Person (Id int NOT NULL PRIMARY KEY, Name nvarchar(100) NULL, Zip nvarchar(10) NULL, Born nvarchar(20) NULL);

    -- Initials and the start of the zip code sort these in the order of their ids.
    INSERT Blocking.Person (Id, Name, Zip, Born)
    VALUES
        (4, N'John Adams', N'88767', N'1998-03-04'),
        (2, N'Cathy Ridley', N'77093', N'14/03/1985'),
        (7, N'Robert Smith', N'90210', N'20031985'),
        (1, N'Cathy Ransom', N'17111', N'20190305'),
        (5, N'J. K. Adams', N'88767', N'4 March 1998'),
        (6, N'Jon Rogers', N'78751', NULL),
        (3, N'Catherine Ridley', N'78093', N'19850314');

    EXEC er.LoadTable N'people', N'Blocking.Person';
    EXEC er.CreateJob N'j';
    EXEC er.AddSource N'j', N'people';
END;
GO

CREATE PROCEDURE Blocking.AssertPairs
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT value COLLATE Latin1_General_100_BIN2 AS Pair INTO #ExpectedPair FROM STRING_SPLIT(@Expected, N' ');
    SELECT CASE WHEN LeftId < RightId THEN LeftId + N'-' + RightId ELSE RightId + N'-' + LeftId END AS Pair
    INTO #ActualPair
    FROM er.CandidatePairs
    WHERE Job = N'j';

    EXEC tSQLt.AssertEqualsTable N'#ExpectedPair', N'#ActualPair';
END;
GO

CREATE PROCEDURE Blocking.[test Kejriwal's sliding window of four gives his pairs]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'k', N'Name', N'Initials';
    EXEC er.AddBlockingKey N'j', N'k', N'Zip', N'Prefix', 2;

    EXEC er.Block N'j', N'SortedNeighborhood', @Window = 4;

    EXEC Blocking.AssertPairs N'1-2 1-3 1-4 2-3 2-4 3-4 2-5 3-5 4-5 3-6 4-6 5-6 4-7 5-7 6-7';
END;
GO

CREATE PROCEDURE Blocking.[test Kejriwal's key of name tokens and year of birth gives his values]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'name', N'Name', N'Tokens';
    EXEC er.AddBlockingKey N'j', N'year', N'Born', N'Year';

    EXEC er.Block N'j', N'Standard';

    SELECT RecordId, KeyValue INTO #Actual FROM er.BlockingKeyValues WHERE Job = N'j' AND RecordId IN (N'4', N'5');
    SELECT * INTO #Expected FROM #Actual WHERE 1 = 0;
    INSERT #Expected
    VALUES (N'4', N'john'), (N'4', N'adams'), (N'4', N'1998'), (N'5', N'j'), (N'5', N'k'), (N'5', N'adams'), (N'5', N'1998');
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
    EXEC Blocking.AssertPairs N'1-2 2-3 2-7 3-7 4-5';
END;
GO

CREATE PROCEDURE Blocking.[test each transform gives its values, and parts give every combination]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'value', N'name';
    EXEC er.AddBlockingKey N'j', N'prefix', N'Name', N'prefix';
    EXEC er.AddBlockingKey N'j', N'sound', N'Name', N'Phonetic';
    EXEC er.AddBlockingKey N'j', N'grams', N'Zip', N'QGrams', 4;
    EXEC er.AddBlockingKey N'j', N'both', N'Name', N'Tokens';
    EXEC er.AddBlockingKey N'j', N'both', N'Born', N'Year';
    EXEC er.AddBlockingKey N'j', N'both', N'Born', N'Year';

    EXEC er.Block N'j';

    SELECT KeyName, KeyValue INTO #Actual FROM er.BlockingKeyValues WHERE Job = N'j' AND RecordId = N'1';
    SELECT * INTO #Expected FROM #Actual WHERE 1 = 0;
    INSERT #Expected
    VALUES
        (N'value', N'cathy ransom'), (N'prefix', N'cat'), (N'sound', N'C365'), (N'grams', N'1711'), (N'grams', N'7111'),
        (N'both', N'cathy2019'), (N'both', N'ransom2019');
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
END;
GO

CREATE PROCEDURE Blocking.[test an estimate gives the count and the largest blocks, and builds nothing]
AS
BEGIN
    CREATE TABLE #Actual
    (
        Level nvarchar(10) COLLATE Latin1_General_100_BIN2, Method nvarchar(128) COLLATE Latin1_General_100_BIN2,
        KeyName nvarchar(400) COLLATE Latin1_General_100_BIN2, KeyValue nvarchar(400) COLLATE Latin1_General_100_BIN2,
        Records bigint, Pairs bigint, IsSkipped bit
    );
    EXEC er.AddBlockingKey N'j', N'k', N'Name', N'Prefix', 1;

    INSERT #Actual EXEC er.Block N'j', N'Standard', @EstimateOnly = 1;

    SELECT * INTO #Expected FROM #Actual WHERE 1 = 0;
    INSERT #Expected
    VALUES
        (N'Total', NULL, NULL, NULL, NULL, 6, 0), (N'Key', N'Standard', N'k', NULL, NULL, 6, 0),
        (N'Block', N'Standard', N'k', N'c', 3, 3, 0), (N'Block', N'Standard', N'k', N'j', 3, 3, 0);
    EXEC tSQLt.AssertEqualsTable N'#Expected', N'#Actual';
    EXEC tSQLt.AssertEmptyTable N'er.CandidatePairs';
END;
GO

CREATE PROCEDURE Blocking.[test a run over the pair limit is refused, naming the key at fault]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'narrow', N'Zip';
    EXEC er.AddBlockingKey N'j', N'wide', N'Name', N'Prefix', 1;
    EXEC er.Block N'j', N'Standard', @MaxPairs = 7;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51108, @ExpectedMessagePattern = N'%7 pairs%limit of 6%''wide'' makes 6%';
    EXEC er.Block N'j', N'Standard', @MaxPairs = 6;
END;
GO

CREATE PROCEDURE Blocking.[test a job is blocked in the same way after its data changes]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'zip', N'Zip';
    EXEC er.AddBlockingKey N'j', N'unused', N'Name', N'Prefix', 1;
    EXEC er.Block N'j', N'Standard', @Key = N'zip';
    INSERT Blocking.Person (Id, Name, Zip) VALUES (8, N'Wanda Quill', N'90210');
    EXEC er.LoadTable N'people', N'Blocking.Person';

    EXEC er.Resolve N'j';

    EXEC Blocking.AssertPairs N'4-5 7-8';
END;
GO

CREATE PROCEDURE Blocking.[test a key reads another source's column under the name given, and warns where it has none]
AS
BEGIN
    CREATE TABLE Blocking.Other (Id int NOT NULL PRIMARY KEY, Code nvarchar(10) NULL);
    INSERT Blocking.Other (Id, Code) VALUES (8, N'88767'), (9, N'11111');
    EXEC er.LoadTable N'others', N'Blocking.Other';
    EXEC er.AddSource N'j', N'others';
    EXEC er.AddBlockingKey N'j', N'zip', N'Zip', @OtherProperty = N'Code';
    EXEC er.AddBlockingKey N'j', N'year', N'Born', N'Year';

    EXEC er.Block N'j';

    EXEC Blocking.AssertPairs N'4-8 5-8';
    DECLARE @Finding nvarchar(2000) = (SELECT Finding FROM er.Findings WHERE FindingId = N'KeyHasNoValues');
    EXEC tSQLt.AssertEqualsString N'The key year has no value in the source others.', @Finding;
END;
GO

CREATE PROCEDURE Blocking.[test a dropped key is no longer used]
AS
BEGIN
    EXEC er.AddBlockingKey N'j', N'zip', N'Zip';
    EXEC er.AddBlockingKey N'j', N'wide', N'Name', N'Prefix', 1;

    EXEC er.DropKey N'j', N'wide';
    EXEC er.Block N'j';

    EXEC Blocking.AssertPairs N'4-5';
END;
GO

CREATE PROCEDURE Blocking.[test an unknown method is refused with the list of methods]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51105, @ExpectedMessagePattern = N'%SortedNeighborhood%not ''Sorted''%';
    EXEC er.Block N'j', N'Standard, Sorted';
END;
GO

CREATE PROCEDURE Blocking.[test an unknown transform is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51100;
    EXEC er.AddBlockingKey N'j', N'k', N'Name', N'Suffix';
END;
GO

CREATE PROCEDURE Blocking.[test a window of one is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51104, @ExpectedMessagePattern = N'%@Window%2 or more%';
    EXEC er.Block N'j', N'SortedNeighborhood', @Window = 1;
END;
GO

CREATE PROCEDURE Blocking.[test a tight distance beyond the loose one is refused]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51106;
    EXEC er.Block N'j', N'Canopy', @Tight = 0.8, @Loose = 0.3;
END;
GO
