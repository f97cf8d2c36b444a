EXEC tSQLt.NewTestClass 'Profiling';
GO

-- Sixty invented people under column names that say nothing.
CREATE VIEW Profiling.Person
AS
SELECT
    n.Number,
    CONCAT(given.Name, ending.Letters) COLLATE Latin1_General_100_BIN2 AS Given,
    CONCAT(N'mac', ending.Letters, REVERSE(given.Name)) COLLATE Latin1_General_100_BIN2 AS Family,
    1940 + n.Number AS BirthYear,
    1 + n.Number % 12 AS BirthMonth,
    1 + n.Number * 7 % 28 AS BirthDay,
    CONCAT(N'555-', 200 + n.Number * 13, N'-', 1000 + n.Number * 137) COLLATE Latin1_General_100_BIN2 AS Phone
FROM (VALUES (0, N'adel'), (1, N'bram'), (2, N'cort'), (3, N'dunj'), (4, N'evol'), (5, N'fisk')) AS given (Place, Name)
CROSS JOIN
(
    VALUES (0, N'a'), (1, N'ik'), (2, N'on'), (3, N'ette'), (4, N'us'), (5, N'mir'), (6, N'elle'), (7, N'by'), (8, N'wyn'), (9, N'ovo')
) AS ending (Place, Letters)
CROSS APPLY (SELECT given.Place * 10 + ending.Place AS Number) AS n;
GO

CREATE PROCEDURE Profiling.Run @Table nvarchar(100), @OtherTable nvarchar(100) = NULL
AS
BEGIN
    EXEC er.CreateJob N'job';
    EXEC er.LoadTable N'one', @Table;
    EXEC er.AddSource N'job', N'one';
    IF @OtherTable IS NOT NULL
    BEGIN
        EXEC er.LoadTable N'two', @OtherTable;
        EXEC er.AddSource N'job', N'two';
    END;
    EXEC er.Profile N'job';
END;
GO

CREATE PROCEDURE Profiling.[test each kind of value gets its own comparison]
AS
BEGIN
    SELECT
        Number AS id,
        Given AS c1,
        CONCAT(BirthYear, N'-', BirthMonth, N'-', BirthDay) AS c2,
        CONCAT(BirthDay, N'/', BirthMonth, N'/', BirthYear + 5) AS c3,
        Phone AS c4,
        CONCAT(Given, N'@post.example') AS c5,
        CONCAT(N'$', Number * 3, N'.50') AS c6,
        CONCAT(N'K', Number / 2 * 9173) AS c7,
        CONCAT(Number + 1, N' ', Family, N'dale Road') AS c8,
        CONCAT(N'bought a ', REVERSE(Family), N' kettle in spring') AS c9
    INTO Profiling.Kinds
    FROM Profiling.Person;

    EXEC Profiling.Run N'Profiling.Kinds';

    SELECT Property, Comparison INTO Profiling.Actual FROM er.Properties;
    SELECT TOP (0) Property, Comparison INTO Profiling.Expected FROM Profiling.Actual;
    INSERT Profiling.Expected
    VALUES (N'c1', N'Name'), (N'c2', N'Date'), (N'c3', N'DateDayFirst'), (N'c4', N'Phone'), (N'c5', N'Email'),
        (N'c6', N'Number'), (N'c7', N'Code'), (N'c8', N'Address'), (N'c9', N'Text');
    EXEC tSQLt.AssertEqualsTable N'Profiling.Expected', N'Profiling.Actual';
END;
GO

CREATE PROCEDURE Profiling.[test surrogate keys, audit times, constants and composites are ignored and reported]
AS
BEGIN
    SELECT
        Number AS id,
        Given AS c1,
        Family AS c2,
        CONCAT(N'CUST-', 5000 + Number) AS c3,
        CONCAT(N'2024-03-01 10:', 10 + Number / 2, N':', 10 + Number % 2) AS c4,
        N'web' AS c5,
        CONCAT(Family, N', ', Given) AS c6
    INTO Profiling.Useless
    FROM Profiling.Person;

    EXEC Profiling.Run N'Profiling.Useless';

    SELECT Property, Role INTO Profiling.Actual FROM er.Properties;
    SELECT TOP (0) Property, Role INTO Profiling.Expected FROM Profiling.Actual;
    INSERT Profiling.Expected
    VALUES (N'c1', N'Match'), (N'c2', N'Match'), (N'c3', N'Ignore'), (N'c4', N'Ignore'), (N'c5', N'Ignore'), (N'c6', N'Ignore');
    EXEC tSQLt.AssertEqualsTable N'Profiling.Expected', N'Profiling.Actual';

    DECLARE @Findings int = (SELECT COUNT(*) FROM er.Findings WHERE FindingId = N'PropertyIgnored');
    EXEC tSQLt.AssertEquals 4, @Findings;
END;
GO

CREATE PROCEDURE Profiling.[test placeholders are found from the list and by their frequency]
AS
BEGIN
    SELECT
        Number AS id,
        IIF(Number = 3, N'N/A', Given) AS c1,
        Family AS c2,
        IIF(Number % 4 = 0, N'555-010-0199', Phone) AS c3
    INTO Profiling.Gaps
    FROM Profiling.Person;

    EXEC Profiling.Run N'Profiling.Gaps';

    DECLARE @Findings int = (SELECT COUNT(*) FROM er.Findings WHERE FindingId = N'Placeholder');
    DECLARE @Phones int = (SELECT ROUND(60 * Coverage, 0) FROM er.Properties WHERE Property = N'c3');
    DECLARE @Names int = (SELECT ROUND(60 * Coverage, 0) FROM er.Properties WHERE Property = N'c1');
    EXEC tSQLt.AssertEquals 2, @Findings;
    EXEC tSQLt.AssertEquals 45, @Phones;
    EXEC tSQLt.AssertEquals 59, @Names;
END;
GO

CREATE PROCEDURE Profiling.[test columns are aligned by their values even when their names mislead]
AS
BEGIN
    SELECT Number AS id, Given AS a, Family AS b, Phone AS c INTO Profiling.One FROM Profiling.Person WHERE Number < 45;
    SELECT Number AS id, REPLACE(Phone, N'-', N'') AS a, Given AS b, Family AS c INTO Profiling.Two FROM Profiling.Person WHERE Number >= 15;

    EXEC Profiling.Run N'Profiling.One', N'Profiling.Two';

    SELECT Property, Attribute INTO Profiling.Actual FROM er.Properties WHERE Source = N'two';
    SELECT TOP (0) Property, Attribute INTO Profiling.Expected FROM Profiling.Actual;
    INSERT Profiling.Expected VALUES (N'a', N'c'), (N'b', N'a'), (N'c', N'b');
    EXEC tSQLt.AssertEqualsTable N'Profiling.Expected', N'Profiling.Actual';
END;
GO

CREATE PROCEDURE Profiling.[test the parts of a name are compared with the whole and keep their own attributes]
AS
BEGIN
    SELECT Number AS id, Given AS a, Family AS b INTO Profiling.One FROM Profiling.Person;
    SELECT Number AS id, CONCAT(Given, N' ', Family) AS whole INTO Profiling.Two FROM Profiling.Person;

    EXEC Profiling.Run N'Profiling.One', N'Profiling.Two';

    SELECT Property, Attribute, ComparedAs INTO Profiling.Actual FROM er.Properties;
    SELECT TOP (0) Property, Attribute, ComparedAs INTO Profiling.Expected FROM Profiling.Actual;
    INSERT Profiling.Expected VALUES (N'a', N'a', N'whole'), (N'b', N'b', N'whole'), (N'whole', N'whole', N'whole');
    EXEC tSQLt.AssertEqualsTable N'Profiling.Expected', N'Profiling.Actual';
END;
GO

CREATE PROCEDURE Profiling.[test options override role, comparison, alignment and placeholders]
AS
BEGIN
    SELECT Number AS id, Given AS a, Family AS b, N'web' AS channel INTO Profiling.One FROM Profiling.Person;
    SELECT Number AS id, Given AS x, IIF(Number < 6, N'Null', IIF(Number < 9, N'skip', Family)) AS y INTO Profiling.Two FROM Profiling.Person;
    EXEC Profiling.Run N'Profiling.One', N'Profiling.Two';

    EXEC er.SetOption N'job', N'Role', N'Match', @Property = N'channel';
    EXEC er.SetOption N'job', N'Role', N'Ignore', @Property = N'a';
    EXEC er.SetOption N'job', N'Comparison', N'Exact', @Property = N'b';
    EXEC er.SetOption N'job', N'Attribute', N'b', @Property = N'x';
    EXEC er.SetOption N'job', N'Placeholders', N'skip|later', @Property = N'y';
    EXEC er.Profile N'job';

    SELECT Property, Attribute, Role, Comparison, CAST(ROUND(60 * Coverage, 0) AS int) AS Records INTO Profiling.Actual FROM er.Properties;
    SELECT TOP (0) Property, Attribute, Role, Comparison, Records INTO Profiling.Expected FROM Profiling.Actual;
    INSERT Profiling.Expected
    VALUES (N'a', N'a', N'Ignore', N'Name', 60), (N'b', N'b', N'Match', N'Exact', 60), (N'channel', N'channel', N'Match', N'Name', 60),
        (N'x', N'b', N'Match', N'Exact', 60), (N'y', N'y', N'Match', N'Name', 57);
    EXEC tSQLt.AssertEqualsTable N'Profiling.Expected', N'Profiling.Actual';
END;
GO

CREATE PROCEDURE Profiling.[test a date split over three columns is compared as one]
AS
BEGIN
    SELECT Number AS id, Given AS c1, Family AS c2, 1 + Number * 5 % 28 AS c3, BirthMonth AS c4, 1940 + Number / 2 AS c5 INTO Profiling.Split FROM Profiling.Person;
    INSERT Profiling.Split VALUES (100, N'greta', N'olsen', 3, 7, 1950), (101, N'greta', N'olsen', 7, 3, 1950);

    EXEC er.Resolve N'job', N'Profiling.Split', @IdColumn = N'id';

    SELECT Property, Role INTO Profiling.Actual FROM er.Properties WHERE Property >= N'c3';
    SELECT TOP (0) Property, Role INTO Profiling.Expected FROM Profiling.Actual;
    INSERT Profiling.Expected VALUES (N'c3', N'Ignore'), (N'c4', N'Ignore'), (N'c5', N'Match');
    EXEC tSQLt.AssertEqualsTable N'Profiling.Expected', N'Profiling.Actual';

    -- The years are equal, so only a whole date can show the swapped day and month.
    DECLARE @JobId int, @Pattern nvarchar(64);
    SELECT @JobId = p.JobId, @Pattern = er_internal.ComparePair(a.Packed, b.Packed, p.Layout)
    FROM er_internal.JobProfile AS p
    JOIN er_internal.JobRecord AS a ON a.RecordKey = (SELECT RecordKey FROM er_internal.Record WHERE RecordId = N'100')
    JOIN er_internal.JobRecord AS b ON b.RecordKey = (SELECT RecordKey FROM er_internal.Record WHERE RecordId = N'101');

    DECLARE @Agreement nvarchar(100) = (SELECT Description FROM er_internal.PairEvidence(@JobId, @Pattern) WHERE Attribute = N'c5');
    EXEC tSQLt.AssertEqualsString N'similar', @Agreement;
END;
GO
