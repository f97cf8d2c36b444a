EXEC tSQLt.NewTestClass N'GoldenRecords';
GO

CREATE PROCEDURE GoldenRecords.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;

    INSERT Crm.People (id, name, city, updated)
    VALUES
        (N'a', N'Ann Lee', N'unknown', '2020-01-05'),
        (N'b', N'Ann Lee', N'unknown', '2019-11-30'),
        (N'c', N'Annabel Lee', N'Leeds', NULL),
        (N'd', N'A Lee', NULL, '2021-02-01'),
        (N'e', NULL, NULL, NULL);
END;
GO

-- Such as 'Ann Lee from a', for each entity that has the property.
CREATE PROCEDURE GoldenRecords.AssertGolden
    @Property nvarchar(100),
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(Value, N' from ', RecordId) AS Item INTO #Item FROM er.GoldenValues WHERE Job = N'crm' AND Property = @Property;
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE GoldenRecords.[test the most frequent value wins, but never a placeholder]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b c d';

    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from a';
    EXEC GoldenRecords.AssertGolden N'city', N'Leeds from c';
END;
GO

CREATE PROCEDURE GoldenRecords.[test a record alone keeps its values, and one with none still has an entity]
AS
BEGIN
    EXEC Crm.PublishClusters;

    EXEC GoldenRecords.AssertGolden N'city', N'Leeds from c';
    EXEC Crm.AssertEntities N'a1,b2,c3,d4,e5';
END;
GO

CREATE PROCEDURE GoldenRecords.[test a rule set for one property takes effect at the next publish]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b c d';

    EXEC er.SetOption N'crm', N'Survivorship', N'longest', @Property = N'name';
    EXEC er.Publish N'crm';

    EXEC GoldenRecords.AssertGolden N'name', N'Annabel Lee from c';
END;
GO

CREATE PROCEDURE GoldenRecords.[test the newest record that has a value wins, and an undated one is oldest]
AS
BEGIN
    UPDATE Crm.People SET updated = '2020-06-01' WHERE id = N'b';
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Survivorship', N'Newest';
    EXEC er.SetOption N'crm', N'NewestBy', N'Updated';

    EXEC Crm.PublishClusters N'a b,c d';

    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from b,A Lee from d';
    EXEC GoldenRecords.AssertGolden N'city', N'Leeds from c';
END;
GO

CREATE PROCEDURE GoldenRecords.[test newest compares numbers as numbers]
AS
BEGIN
    UPDATE Crm.People SET city = IIF(id = N'a', N'10', N'9');
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Survivorship', N'Newest', @Property = N'name';
    EXEC er.SetOption N'crm', N'NewestBy', N'city', @Property = N'name';

    EXEC Crm.PublishClusters N'a b c d';

    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from a';
END;
GO

CREATE PROCEDURE GoldenRecords.[test newest compares dates that are not written year first as dates]
AS
BEGIN
    UPDATE Crm.People SET city = CASE id WHEN N'a' THEN N'25/03/2019' WHEN N'c' THEN N'14/01/2021' WHEN N'd' THEN N'30/12/2020' END;
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Survivorship', N'Newest';
    EXEC er.SetOption N'crm', N'NewestBy', N'city';

    EXEC Crm.PublishClusters N'a b c d';

    EXEC GoldenRecords.AssertGolden N'name', N'Annabel Lee from c';
END;
GO

CREATE PROCEDURE GoldenRecords.[test newest without a column to go by is refused]
AS
BEGIN
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Survivorship', N'Newest', @Property = N'name';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51310, @ExpectedMessagePattern = N'''name''%NewestBy%';
    EXEC Crm.PublishClusters;
END;
GO

CREATE PROCEDURE GoldenRecords.[test source priority follows the order added until the option says otherwise]
AS
BEGIN
    CREATE TABLE Crm.Billing (id nvarchar(20) NOT NULL PRIMARY KEY, name nvarchar(100) NULL);
    INSERT Crm.Billing (id, name) VALUES (N'x', N'Ann Lee'), (N'y', N'Ann Lee');
    EXEC er.LoadTable N'billing', N'Crm.Billing';
    EXEC Crm.Load;
    EXEC er.AddSource N'crm', N'billing';
    EXEC er.SetOption N'crm', N'Attribute', N'name', @Property = N'name';
    EXEC er.SetOption N'crm', N'Survivorship', N'SourcePriority';

    EXEC Crm.PublishClusters N'a b c d x y';
    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from a';

    EXEC er.SetOption N'crm', N'SourcePriority', N'1', @Source = N'billing';
    EXEC Crm.PublishClusters N'a b x,c d y';
    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from x,Ann Lee from y';
END;
GO

CREATE PROCEDURE GoldenRecords.[test golden values follow changed and deleted rows, and only at a publish]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b';
    DELETE Crm.People WHERE id IN (N'a', N'c');
    UPDATE Crm.People SET name = N'Dee Lee' WHERE id = N'd';
    EXEC er.LoadTable N'people', N'Crm.People';
    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from a,Annabel Lee from c,A Lee from d';

    EXEC Crm.PublishClusters;

    EXEC GoldenRecords.AssertGolden N'name', N'Ann Lee from b,Dee Lee from d';
END;
GO

CREATE PROCEDURE GoldenRecords.[test the wide view has a row for each entity, whatever its columns are called]
AS
BEGIN
    CREATE TABLE Crm.Odd (id int NOT NULL PRIMARY KEY, [its --] nvarchar(20) NULL, entityid nvarchar(20) NULL);
    INSERT Crm.Odd VALUES (1, N'left', N'right'), (2, NULL, NULL);
    EXEC er.Resolve N'o''dd', N'Crm.Odd';

    EXEC er.CreateGoldenView N'o''dd', N'Crm.[Odd View]';

    CREATE TABLE #Item (Item nvarchar(100) NOT NULL);
    EXEC sys.sp_executesql N'INSERT #Item SELECT CONCAT(EntityId, N'':'', [its --], [entityid (2)]) FROM Crm.[Odd View];';
    EXEC Crm.AssertItems N'1:leftright,2:';
END;
GO

CREATE PROCEDURE GoldenRecords.[test the wide view can be made twice, with quotes and closing brackets in its names]
AS
BEGIN
    CREATE TABLE Crm.Odd (id int NOT NULL PRIMARY KEY, [it's]] --] nvarchar(20) NULL);
    INSERT Crm.Odd VALUES (1, N'left');
    EXEC er.Resolve N'odd', N'Crm.Odd';

    EXEC er.CreateGoldenView N'odd', N'Crm.[Odd]]View]';
    EXEC er.CreateGoldenView N'odd', N'Crm.[Odd]]View]';

    CREATE TABLE #Item (Item nvarchar(100) NOT NULL);
    EXEC sys.sp_executesql N'INSERT #Item SELECT [it''s]] --] FROM Crm.[Odd]]View];';
    EXEC Crm.AssertItems N'left';
END;
GO

CREATE PROCEDURE GoldenRecords.[test the wide view never replaces something of the user's]
AS
BEGIN
    EXEC Crm.PublishClusters;

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51313;
    EXEC er.CreateGoldenView N'crm', N'Crm.Record';
END;
GO
