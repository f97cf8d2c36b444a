EXEC tSQLt.NewTestClass 'SurePairs';
GO

-- Forty invented people. Copy 1 is each one's second entry, made by another clerk.
CREATE VIEW SurePairs.Entry
AS
SELECT
    100 * copy.Number + n.Number AS id,
    copy.Number AS Copy,
    CONCAT(given.Name, ending.Letters) COLLATE Latin1_General_100_BIN2 AS Given,
    CONCAT(N'mac', ending.Letters, REVERSE(given.Name)) COLLATE Latin1_General_100_BIN2 AS Family,
    CONCAT(n.Number + 1, N' ', ending.Letters, given.Name, N'dale Road') COLLATE Latin1_General_100_BIN2 AS Street,
    CONCAT(N'', 10007 + n.Number * 1931) COLLATE Latin1_General_100_BIN2 AS Postcode,
    CONCAT(N'555-', 200 + n.Number * 13, N'-', 1000 + n.Number * 137) COLLATE Latin1_General_100_BIN2 AS Phone,
    clerk.Name COLLATE Latin1_General_100_BIN2 AS Clerk
FROM (VALUES (0, N'adel'), (1, N'bram'), (2, N'cort'), (3, N'dunj')) AS given (Place, Name)
CROSS JOIN
(
    VALUES (0, N'a'), (1, N'ik'), (2, N'on'), (3, N'ette'), (4, N'us'), (5, N'mir'), (6, N'elle'), (7, N'by'), (8, N'wyn'), (9, N'ovo')
) AS ending (Place, Letters)
CROSS JOIN (VALUES (0), (1)) AS copy (Number)
CROSS APPLY (SELECT given.Place * 10 + ending.Place AS Number) AS n
JOIN (VALUES (0, N'Mary Quill'), (1, N'Peter Voss'), (2, N'Helen Sato')) AS clerk (Place, Name) ON clerk.Place = (n.Number + copy.Number) % 3;
GO

CREATE PROCEDURE SurePairs.[test they are the true pairs, and show that the name of a clerk is idle]
AS
BEGIN
    SELECT id, Clerk AS c1, Given AS c2, Family AS c3, Street AS c4, Phone AS c5 INTO SurePairs.Person FROM SurePairs.Entry;

    EXEC er.Resolve N'job', N'SurePairs.Person', @IdColumn = N'id';

    DECLARE @Right int =
        (SELECT COUNT(*) FROM er.SurePairs WHERE ABS(CAST(LeftId AS int) - CAST(RightId AS int)) = 100 AND IsOneEntity = 1 AND IsDecided = 0);
    DECLARE @All int = (SELECT COUNT(*) FROM er.SurePairs), @Entities int = (SELECT COUNT(DISTINCT EntityId) FROM er.Entities);
    DECLARE @LeftOut nvarchar(800) = (SELECT Property FROM er.Properties WHERE Role = N'Ignore');
    EXEC tSQLt.AssertEquals 40, @Right;
    EXEC tSQLt.AssertEquals 40, @All;
    EXEC tSQLt.AssertEquals 40, @Entities;
    EXEC tSQLt.AssertEqualsString N'c1', @LeftOut;
END;
GO

CREATE PROCEDURE SurePairs.[test decisions join them, and rule one out]
AS
BEGIN
    SELECT id, Clerk, Given, Family, Street, Phone INTO SurePairs.Person FROM SurePairs.Entry;
    EXEC er.Resolve N'job', N'SurePairs.Person', @IdColumn = N'id';

    EXEC er.Decide N'job', N'1', N'101', 0;
    EXEC er.Decide N'job', N'2', N'3', 1;
    EXEC er.Resolve N'job', @Retrain = 1;

    SELECT CAST(LeftId AS int) + CAST(RightId AS int) AS Ids, IsDecided INTO SurePairs.Actual FROM er.SurePairs WHERE IsDecided = 1 OR N'1' IN (LeftId, RightId);
    SELECT TOP (0) Ids, IsDecided INTO SurePairs.Expected FROM SurePairs.Actual;
    INSERT SurePairs.Expected VALUES (5, 1);
    EXEC tSQLt.AssertEqualsTable N'SurePairs.Expected', N'SurePairs.Actual';
END;
GO

CREATE PROCEDURE SurePairs.[test a postcode is looked for in the whole address of another source]
AS
BEGIN
    SELECT id, CONCAT(Given, N' ', Family) AS name, CONCAT(Street, N', Leeds ', Postcode) AS address INTO SurePairs.One FROM SurePairs.Entry WHERE Copy = 0;
    SELECT id, CONCAT(Given, N' ', Family) AS x, Postcode AS y INTO SurePairs.Two FROM SurePairs.Entry WHERE Copy = 1;

    EXEC er.Resolve N'job', N'SurePairs.One', N'SurePairs.Two', @IdColumn = N'id';

    SELECT Property, Attribute, COALESCE(PartOf, N'') AS PartOf INTO SurePairs.Actual FROM er.Properties WHERE Source = N'SurePairs.Two';
    SELECT TOP (0) Property, Attribute, PartOf INTO SurePairs.Expected FROM SurePairs.Actual;
    INSERT SurePairs.Expected VALUES (N'x', N'name', N''), (N'y', N'y', N'address');
    EXEC tSQLt.AssertEqualsTable N'SurePairs.Expected', N'SurePairs.Actual';

    DECLARE @Entities int = (SELECT COUNT(DISTINCT EntityId) FROM er.Entities);
    EXEC tSQLt.AssertEquals 40, @Entities;
END;
GO
