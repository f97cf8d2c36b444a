EXEC tSQLt.NewTestClass 'Resolving';
GO

CREATE PROCEDURE Resolving.SetUp
AS
BEGIN
    CREATE TABLE Resolving.Person
    (
        id int NOT NULL PRIMARY KEY,
        given nvarchar(40) NULL,
        family nvarchar(40) NULL,
        born nvarchar(40) NULL,
        street nvarchar(60) NULL,
        phone nvarchar(40) NULL
    );

    INSERT Resolving.Person
    VALUES (1, N'Margaret', N'Okafor', N'1961-03-14', N'12 Larch Street', N'555-201-7788'),
        (2, N'Tobias', N'Lindqvist', N'1985-11-02', N'7 Harbour Road', N'555-874-1203'),
        (3, N'Priya', N'Raman', N'1992-07-23', N'301 Quarry Lane', N'555-639-4551'),
        (4, N'Hugo', N'Delacroix', N'1974-01-30', N'88 Windmill Avenue', N'555-412-9046');
END;
GO

-- The pairs of records that share an entity, as text such as 1=5 2=6.
CREATE PROCEDURE Resolving.AssertPairs @Expected nvarchar(200)
AS
BEGIN
    SELECT CONCAT(a.RecordId, N'=', b.RecordId) COLLATE Latin1_General_100_BIN2 AS Pair
    INTO Resolving.Actual
    FROM er.Entities AS a
    JOIN er.Entities AS b ON b.EntityId = a.EntityId AND CAST(b.RecordId AS int) > CAST(a.RecordId AS int);

    SELECT TOP (0) Pair INTO Resolving.Expected FROM Resolving.Actual;
    INSERT Resolving.Expected SELECT value FROM STRING_SPLIT(@Expected, N' ') WHERE value <> N'';

    EXEC tSQLt.AssertEqualsTable N'Resolving.Expected', N'Resolving.Actual';
END;
GO

CREATE PROCEDURE Resolving.[test six rows with typos and other spellings give the evident answer]
AS
BEGIN
    INSERT Resolving.Person
    VALUES (5, N'MARGRET', N'Okafor', N'14 Mar 1961', N'12 Larch St.', N'(555) 201 7788'),
        (6, N'Tobias', N'Lindquist', NULL, N'7 Harbour Rd', N'+1 555 874 1203');

    EXEC er.Resolve N'job', N'Resolving.Person';

    EXEC Resolving.AssertPairs N'1=5 2=6';
END;
GO

CREATE PROCEDURE Resolving.[test rows of different people give no link]
AS
BEGIN
    EXEC er.Resolve N'job', N'Resolving.Person';

    EXEC Resolving.AssertPairs N'';
END;
GO

CREATE PROCEDURE Resolving.[test swapped names and initials still match]
AS
BEGIN
    INSERT Resolving.Person
    VALUES (5, N'Raman', N'Priya', N'1992-07-23', N'301 Quarry Lane', NULL),
        (6, N'H.', N'Delacroix', N'1974-01-30', NULL, N'555-412-9046');

    EXEC er.Resolve N'job', N'Resolving.Person';

    EXEC Resolving.AssertPairs N'3=5 4=6';
END;
GO

CREATE PROCEDURE Resolving.[test members of a household stay apart]
AS
BEGIN
    INSERT Resolving.Person
    VALUES (5, N'Daniel', N'Okafor', N'1958-09-05', N'12 Larch Street', N'555-201-7788'),
        (6, N'Margaret', N'Okafor', N'1961-03-14', N'12 Larch St', NULL);

    EXEC er.Resolve N'job', N'Resolving.Person';

    EXEC Resolving.AssertPairs N'1=6';
END;
GO

CREATE PROCEDURE Resolving.[test missing values and placeholders are no evidence]
AS
BEGIN
    INSERT Resolving.Person
    VALUES (5, N'unknown', N'N/A', N'1900-01-01', NULL, N'000-000-0000'),
        (6, N'unknown', N'N/A', N'1900-01-01', NULL, N'000-000-0000'),
        (7, NULL, NULL, NULL, NULL, NULL),
        (8, NULL, NULL, NULL, NULL, NULL);

    EXEC er.Resolve N'job', N'Resolving.Person';

    DECLARE @Records int = (SELECT COUNT(*) FROM er.Entities);
    EXEC tSQLt.AssertEquals 8, @Records;
    EXEC Resolving.AssertPairs N'';
END;
GO

CREATE PROCEDURE Resolving.[test names in other scripts match as text]
AS
BEGIN
    INSERT Resolving.Person
    VALUES (5, N'Дмитрий', N'Волков', N'1970-05-06', NULL, NULL), (6, N'ДМИТРИЙ', N'ВОЛКОВ', N'1970-05-06', NULL, NULL),
        (7, N'秀英', N'欧阳', N'1988-12-19', NULL, NULL), (8, N'秀英', N'欧阳', N'19 Dec 1988', NULL, NULL),
        (9, N'建国', N'司马', N'1988-12-19', NULL, NULL);

    EXEC er.Resolve N'job', N'Resolving.Person';

    EXEC Resolving.AssertPairs N'5=6 7=8';
END;
GO

CREATE PROCEDURE Resolving.[test ten thousand identical rows are one entity from as many pairs]
AS
BEGIN
    WITH Digit AS (SELECT d FROM (VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) AS digit (d))
    SELECT a.d * 1000 + b.d * 100 + c.d * 10 + e.d AS id, p.given, p.family, p.born
    INTO Resolving.Copies
    FROM Resolving.Person AS p, Digit AS a, Digit AS b, Digit AS c, Digit AS e
    WHERE p.id = 1;

    EXEC er.Resolve N'job', N'Resolving.Copies';

    DECLARE @Entities int = (SELECT COUNT(DISTINCT EntityId) FROM er.Entities), @Pairs int = (SELECT COUNT(*) FROM er.CandidatePairs);
    EXEC tSQLt.AssertEquals 1, @Entities;
    EXEC tSQLt.AssertEquals 9999, @Pairs;
END;
GO

CREATE PROCEDURE Resolving.[test a single column of free text is resolved]
AS
BEGIN
    CREATE TABLE Resolving.Firm (id int PRIMARY KEY, name nvarchar(100));
    INSERT Resolving.Firm
    VALUES (1, N'Northwind Marine Supplies Ltd'), (2, N'Fabrikam Textiles Ltd'), (3, N'Tailspin Toys Ltd'), (4, N'Litware Software Ltd'),
        (5, N'NORTHWIND MARINE SUPPLIES'), (6, N'Fabrikam Textile, Ltd.'), (7, N'Proseware Printing Ltd');

    EXEC er.Resolve N'job', N'Resolving.Firm';

    EXEC Resolving.AssertPairs N'1=5 2=6';
END;
GO

CREATE PROCEDURE Resolving.[test one source can be deduplicated and another not]
AS
BEGIN
    INSERT Resolving.Person VALUES (5, N'Margret', N'Okafor', N'1961-03-14', N'12 Larch Street', N'555-201-7788');
    SELECT id + 10 AS id, given, family, born, street, phone INTO Resolving.Other FROM Resolving.Person WHERE id IN (2, 3);
    INSERT Resolving.Other VALUES (14, N'Tobias', N'Lindquist', N'1985-11-02', NULL, N'555-874-1203');

    EXEC er.CreateJob N'job';
    EXEC er.LoadTable N'dirty', N'Resolving.Person';
    EXEC er.LoadTable N'clean', N'Resolving.Other';
    EXEC er.AddSource N'job', N'dirty';
    EXEC er.AddSource N'job', N'clean';
    EXEC er.SetOption N'job', N'Duplicates', N'Yes', @Source = N'dirty';
    EXEC er.SetOption N'job', N'Duplicates', N'No', @Source = N'clean';
    EXEC er.Resolve N'job';

    EXEC Resolving.AssertPairs N'1=5 2=12 3=13';
END;
GO

CREATE PROCEDURE Resolving.[test three sources are linked]
AS
BEGIN
    SELECT id + 10 AS id, family AS a, given AS b, born AS c, phone AS d INTO Resolving.Second FROM Resolving.Person WHERE id <= 3;
    SELECT id + 20 AS id, phone AS x, born AS y, UPPER(family) AS z INTO Resolving.Third FROM Resolving.Person WHERE id >= 3;

    EXEC er.CreateJob N'job';
    EXEC er.LoadTable N'first', N'Resolving.Person';
    EXEC er.LoadTable N'second', N'Resolving.Second';
    EXEC er.LoadTable N'third', N'Resolving.Third';
    EXEC er.AddSource N'job', N'first';
    EXEC er.AddSource N'job', N'second';
    EXEC er.AddSource N'job', N'third';
    EXEC er.Resolve N'job';

    EXEC Resolving.AssertPairs N'1=11 2=12 3=13 3=23 13=23 4=24';
END;
GO

CREATE PROCEDURE Resolving.[test a weight of zero takes an attribute out of the evidence]
AS
BEGIN
    INSERT Resolving.Person VALUES (5, N'Daniel', N'Okafor', N'1958-09-05', N'12 Larch Street', N'555-201-7788');
    EXEC er.Resolve N'job', N'Resolving.Person';

    EXEC er.SetOption N'job', N'Weight', N'0', @Property = N'given';
    EXEC er.SetOption N'job', N'Weight', N'0', @Property = N'born';
    EXEC er.Resolve N'job';

    EXEC Resolving.AssertPairs N'1=5';
END;
GO

CREATE PROCEDURE Resolving.[test a threshold of one leaves an uncertain pair unlinked]
AS
BEGIN
    INSERT Resolving.Person VALUES (5, N'Margret', N'Okafor', N'1961-03-14', NULL, NULL);
    EXEC er.Resolve N'job', N'Resolving.Person';
    DECLARE @Links int = (SELECT COUNT(*) FROM er.Links);
    EXEC tSQLt.AssertEquals 1, @Links;

    EXEC er.SetOption N'job', N'Threshold', N'1';
    EXEC er.Resolve N'job';

    EXEC Resolving.AssertPairs N'';
END;
GO
