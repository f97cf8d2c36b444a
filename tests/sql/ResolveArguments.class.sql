EXEC tSQLt.NewTestClass N'ResolveArguments';
GO

CREATE PROCEDURE ResolveArguments.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    INSERT Crm.People (id, name, city) VALUES (N'a', N'Ann Lee', N'Leeds'), (N'b', N'Ann Lee', N'York'), (N'c', N'Bob Ray', N'York');
END;
GO

CREATE PROCEDURE ResolveArguments.AssertCompared
    @Expected nvarchar(400)
AS
BEGIN
    SELECT Property AS Item INTO #Item FROM er.Properties WHERE Role = N'Match';
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE ResolveArguments.[test a list of columns replaces the one before it]
AS
BEGIN
    EXEC er.Resolve N'crm', N'Crm.People', @Columns = N' CITY ';
    EXEC ResolveArguments.AssertCompared N'city';

    EXEC er_internal.SetOptions N'crm', NULL, N'', N'updated, city';
    EXEC er.Profile N'crm';
    EXEC ResolveArguments.AssertCompared N'name';
END;
GO

CREATE PROCEDURE ResolveArguments.[test a mistyped column is refused by name]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51651, @ExpectedMessagePattern = N'%''ctiy''%';
    EXEC er.Resolve N'crm', N'Crm.People', @Columns = N'name,ctiy';
END;
GO

CREATE PROCEDURE ResolveArguments.[test a first call takes options and the other table's id, and a reload reads both again]
AS
BEGIN
    CREATE TABLE Crm.Billing (account int NOT NULL, name nvarchar(100) NULL);
    INSERT Crm.Billing VALUES (7, N'Bob Ray');

    EXEC er.Resolve N'crm', N'Crm.People', N'Crm.Billing', @OtherIdColumn = N'account',
        @Options = N'Threshold = 0.9; Crm.People:city.Role=Ignore; Crm.Billing:Duplicates=No;';

    INSERT Crm.Billing VALUES (8, N'Cy Fox');
    DELETE Crm.People WHERE id = N'b';
    EXEC er.Resolve N'crm', @Reload = 1;

    SELECT CONCAT(Source, Property, Name, Value) AS Item INTO #Item FROM er.Options WHERE IsDefault = 0
    UNION ALL
    SELECT RecordId FROM er.Entities;
    EXEC Crm.AssertItems N'Threshold0.9,Crm.PeoplecityRoleIgnore,Crm.BillingDuplicatesNo,a,c,7,8';
END;
GO

CREATE PROCEDURE ResolveArguments.[test entity ids written back under any name are no evidence]
AS
BEGIN
    CREATE TABLE Crm.Master (id int NOT NULL PRIMARY KEY, name nvarchar(100) NULL, golden bigint NULL);
    INSERT Crm.Master (id, name)
    SELECT tens.n * 10 + ones.n, CONCAT(N'Person ', tens.n, ones.n / 2)
    FROM (VALUES (1), (2), (3), (4), (5)) AS tens (n)
    CROSS JOIN (VALUES (0), (1), (2), (3), (4), (5)) AS ones (n);
    EXEC er.Resolve N'crm', N'Crm.Master';

    UPDATE m
    SET golden = e.EntityId
    FROM Crm.Master AS m
    JOIN er.Entities AS e ON e.RecordId = CAST(m.id AS nvarchar(10)) COLLATE Latin1_General_100_BIN2;
    EXEC er.Resolve N'crm', N'Crm.Master';

    SELECT CONCAT(Property, Value) AS Item INTO #Item FROM er.Options WHERE Name = N'Role' AND IsDefault = 0;
    EXEC Crm.AssertItems N'goldenIgnore';
END;
GO
