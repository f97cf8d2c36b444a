EXEC tSQLt.NewTestClass 'Constraints';
GO

-- The constrained columns are not compared, so only the constraints can tell the namesakes apart.
CREATE PROCEDURE Constraints.SetUp
AS
BEGIN
    CREATE TABLE Constraints.Firm
    (
        id nvarchar(20) NOT NULL PRIMARY KEY,
        name nvarchar(100) NULL,
        tenant nvarchar(20) NULL,
        tax nvarchar(20) NULL,
        account nvarchar(20) NULL
    );
    INSERT Constraints.Firm
    VALUES
        (N'a', N'Harbour Lights Bakery', N'A-1', N'11', NULL), (N'b', N'Harbour Lights Bakery', N' a-1', N'1-1', NULL),
        (N'c', N'Harbour Lights Bakery', N'A-1', N'22', NULL), (N'd', N'Harbour Lights Bakery', N'A1', N'11', N'1234567890'),
        (N'e', N'Quill Stationers', N'A-1', N'33', N'1234567890'), (N'f', N'Moorland Tractors', N'A-1', NULL, N'123 456 7890'),
        (N'g', N'Vesta Kilns', N'A-1', N'44', N'2234567890'), (N'h', N'Juniper Dental', N'A-1', N'55', N'2234567890'),
        (N'i', N'Oxbow Freight', N'A-1', NULL, N'n/a'), (N'j', N'Pelican Swimwear', N'A-1', NULL, N'n/a');

    EXEC er.CreateJob N'crm';
    EXEC er.LoadTable N'firms', N'Constraints.Firm';
    EXEC er.AddSource N'crm', N'firms';
    EXEC er.SetOption N'crm', N'Role', N'Ignore';
    EXEC er.SetOption N'crm', N'Role', N'Match', @Property = N'name';
    EXEC er.SetOption N'crm', N'Constraint', N'Partition', @Property = N'tenant';
    EXEC er.SetOption N'crm', N'Constraint', N'MustAgree', @Property = N'tax';
    EXEC er.SetOption N'crm', N'Constraint', N'Identifies', @Property = N'account';
END;
GO

CREATE PROCEDURE Constraints.[test each kind holds in a run and er.Explain names it]
AS
BEGIN
    EXEC er.Resolve N'crm';
    EXEC Crm.AssertMatches N'ab,ef';

    CREATE TABLE #Explanation
    (
        Position int, Property nvarchar(1000), LeftValue nvarchar(4000), RightValue nvarchar(4000), Agreement nvarchar(100),
        Weight float, Score float, IsLinked bit, Outcome nvarchar(30), Reason nvarchar(2000)
    );
    INSERT #Explanation EXEC er.Explain N'crm', N'a', N'c';
    INSERT #Explanation EXEC er.Explain N'crm', N'd', N'e';
    INSERT #Explanation EXEC er.Explain N'crm', N'e', N'f';
    INSERT #Explanation EXEC er.Explain N'crm', N'f', N'g';
    INSERT #Explanation EXEC er.Explain N'crm', N'g', N'h';

    -- The reason of a scored pair goes on to its score.
    SELECT DISTINCT REPLACE(CONCAT(Outcome, N': ', LEFT(Reason, CHARINDEX(N' Names lead', Reason + N' Names lead') - 1)), N',', N'') AS Item
    INTO #Item
    FROM #Explanation;

    DECLARE @Expected nvarchar(4000) = CONCAT_WS(N',',
        N'MustAgree: They differ in tax which has the constraint MustAgree.',
        N'Partition: They differ in tenant which has the constraint Partition.',
        N'Identifies: They have the same account which has the constraint Identifies.',
        N'MustAgree: Records of their entities differ in tax which has the constraint MustAgree.',
        N'MustAgree: They differ in tax which has the constraint MustAgree. That overrules the constraint Identifies on account.');
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE Constraints.[test decisions win over constraints and each collision is a warning]
AS
BEGIN
    EXEC er.Decide N'crm', N'd', N'i', 1;
    EXEC er.Decide N'crm', N'b', N'c', 1;
    EXEC er.Decide N'crm', N'e', N'f', 0;
    EXEC er.Resolve N'crm';
    EXEC Crm.AssertMatches N'bc,di';

    SELECT REPLACE(CONCAT(Finding, N' ', Details), N',', N'') AS Item
    INTO #Item
    FROM er.Findings
    WHERE FindingId = N'ConstraintCollision' AND Severity = N'Warning';

    DECLARE @Expected nvarchar(4000) = CONCAT_WS(N',',
        N'Records d and i of firms are one entity against the constraint Partition on tenant. Decisions say that they are the same and a decision wins.',
        N'Records b and c of firms are one entity against the constraint MustAgree on tax. Decisions say that they are the same and a decision wins.',
        N'Records e and f of firms are two entities against the constraint Identifies on account. Their entities hold records decided to be different and a decision wins.',
        N'Records g and h of firms are two entities against the constraint Identifies on account. Their entities differ in tax and the constraint MustAgree wins.');
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE Constraints.[test an identifier joins records of a source declared to have no duplicates and says so]
AS
BEGIN
    EXEC er.SetOption N'crm', N'Duplicates', N'No';
    EXEC er.Resolve N'crm';
    EXEC Crm.AssertMatches N'ef';

    DECLARE @Warnings int = (SELECT COUNT(*) FROM er.Findings WHERE Finding = N'Records e and f of firms are one entity, against the option Duplicates.');
    EXEC tSQLt.AssertEquals 1, @Warnings;
END;
GO

CREATE PROCEDURE Constraints.[test lookups keep to the partition and obey the other kinds]
AS
BEGIN
    EXEC er.Resolve N'crm';

    SELECT id, name, tenant, tax, account
    INTO Constraints.Probe
    FROM
    (
        VALUES
            (N'1', N'Harbour Lights Bakery', N'A1', NULL, NULL), (N'2', N'Harbour Lights Bakery', N'A-1', N'22', NULL),
            (N'3', N'Harbour Lights Bakery', N'A-1', N'99', NULL), (N'4', N'Harbour Lights Bakery', N'B', NULL, N'1234567890'),
            (N'5', N'Harbour Lights Bakery', N'A-1', N'55', N'2234567890'), (N'6', N'Moorland Tractors', N'A-1', N'99', N'1234567890'),
            (N'7', N'Zenith', N'A-1', NULL, N'n/a'), (N'8', N'Harbour Lights Bakery', NULL, NULL, NULL)
    ) AS probe (id, name, tenant, tax, account);

    CREATE TABLE #Match (InputId nvarchar(800), Rank int, EntityId bigint, Score float, IsMatch bit, Source nvarchar(128), RecordId nvarchar(800));
    CREATE TABLE #One (Rank int, EntityId bigint, Score float, IsMatch bit, Source nvarchar(128), RecordId nvarchar(800));
    INSERT #Match EXEC er.FindTableMatches N'crm', N'Constraints.Probe', @IdColumn = N'id';
    INSERT #One EXEC er.FindMatches N'crm', N'{"tenant": "A1", "account": 1234567890}';

    SELECT CONCAT(InputId, RecordId) AS Item INTO #Item FROM #Match WHERE IsMatch = 1
    UNION ALL
    SELECT CONCAT(N'one ', RecordId, N' ', Score) FROM #One WHERE IsMatch = 1;

    EXEC Crm.AssertItems N'1d,2c,5h,one d 1';
END;
GO

CREATE PROCEDURE Constraints.AddOtherSource
AS
BEGIN
    SELECT N'k' AS id, N'Vesta Kilns' AS name, N'A1' AS branch, N'1234567890' AS account INTO Constraints.Other;

    EXEC er.LoadTable N'other', N'Constraints.Other';
    EXEC er.AddSource N'crm', N'other';
END;
GO

CREATE PROCEDURE Constraints.[test a partition reaches the property that is aligned with it]
AS
BEGIN
    EXEC Constraints.AddOtherSource;
    EXEC er.SetOption N'crm', N'Attribute', N'tenant', @Property = N'branch';
    EXEC er.SetOption N'crm', N'Duplicates', N'Yes', N'firms';
    EXEC er.Resolve N'crm';

    EXEC Crm.AssertMatches N'ab,dk,ef';
END;
GO

CREATE PROCEDURE Constraints.[test a partition that a source has no property for is refused]
AS
BEGIN
    EXEC Constraints.AddOtherSource;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51512, @ExpectedMessagePattern = N'%''tenant''%''other''%';
    EXEC er.Profile N'crm';
END;
GO

CREATE PROCEDURE Constraints.[test a constraint whose column has gone is refused]
AS
BEGIN
    SELECT id, name, tax, account INTO Constraints.Narrower FROM Constraints.Firm;
    EXEC er.LoadTable N'firms', N'Constraints.Narrower';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51511, @ExpectedMessagePattern = N'%''tenant''%';
    EXEC er.Profile N'crm';
END;
GO

CREATE PROCEDURE Constraints.[test a constraint on every property at once is refused]
AS
BEGIN
    EXEC er.SetOption N'crm', N'Constraint', N'Identifies';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51510;
    EXEC er.Profile N'crm';
END;
GO
