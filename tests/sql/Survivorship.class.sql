EXEC tSQLt.NewTestClass N'Survivorship';
GO

CREATE PROCEDURE Survivorship.SetUp
AS
BEGIN
    CREATE TABLE Crm.People
    (
        id nvarchar(20) NOT NULL PRIMARY KEY,
        name nvarchar(100) NULL,
        street nvarchar(100) NULL,
        city nvarchar(100) NULL,
        PostalCode nvarchar(100) NULL,
        birth_city nvarchar(100) NULL
    );

    INSERT Crm.People
    VALUES
        (N'a', N'Ann Lee', N'780 Founndry Avenue', N'Leeds', N'LS1', N'Bath'),
        (N'b', N'ANN LEE', N'780 Foundry Avenue', N'Leeds', NULL, NULL),
        (N'c', N'A. Lee', N'12 Mill Lane', N'York', N'YO7', NULL),
        (N'x', N'Bob Ray', N'1 Foundry Avenue', N'Hull', N'HU2', NULL),
        (N'y', N'Cy Fox', N'2 Foundry Avenue', N'Ely', N'CB6', NULL);
END;
GO

-- The golden values of the entity of record a, such as 'Leeds from b'.
CREATE PROCEDURE Survivorship.AssertGolden
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(g.Value, N' from ', g.RecordId) AS Item
    INTO #Item
    FROM er.GoldenValues AS g
    JOIN er.Entities AS e ON e.Job = g.Job AND e.EntityId = g.EntityId
    WHERE e.RecordId = N'a';

    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE Survivorship.[test without groups a tie goes to the words and the spelling that the column has]
AS
BEGIN
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'SurvivorshipGroup', N'None';

    EXEC Crm.PublishClusters N'a b';

    EXEC Survivorship.AssertGolden N'Ann Lee from a,780 Foundry Avenue from b,Leeds from a,LS1 from a,Bath from a';
END;
GO

CREATE PROCEDURE Survivorship.[test after a move the address is one record's, and another city is no part of it]
AS
BEGIN
    UPDATE Crm.People SET PostalCode = NULL WHERE id = N'a';

    EXEC Crm.PublishClusters N'a b c';

    SELECT COUNT(DISTINCT g.RecordId) AS Item
    INTO #Item
    FROM er.GoldenValues AS g
    JOIN er.Entities AS e ON e.EntityId = g.EntityId AND e.RecordId = N'a'
    WHERE g.Property IN (N'street', N'city', N'PostalCode')
    UNION ALL
    SELECT 10 + COUNT(*) FROM er.GoldenValues WHERE Value = N'Bath';
    EXEC Crm.AssertItems N'1,11';
END;
GO

CREATE PROCEDURE Survivorship.[test the newest record gives the whole address, with its gaps]
AS
BEGIN
    UPDATE Crm.People SET birth_city = IIF(id = N'b', N'2', N'1');
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Survivorship', N'Newest';
    EXEC er.SetOption N'crm', N'NewestBy', N'birth_city';

    EXEC Crm.PublishClusters N'a b c';

    EXEC Survivorship.AssertGolden N'ANN LEE from b,780 Foundry Avenue from b,Leeds from b,2 from b';
END;
GO

CREATE PROCEDURE Survivorship.[test columns that the user groups come from one record]
AS
BEGIN
    UPDATE Crm.People SET name = NULL WHERE id = N'a';
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'SurvivorshipGroup', N'who', @Property = N'name';
    EXEC er.SetOption N'crm', N'SurvivorshipGroup', N'Who', @Property = N'birth_city';

    EXEC Crm.PublishClusters N'a b';

    SELECT COUNT(*) AS Item INTO #Item FROM er.GoldenValues WHERE Value IN (N'ANN LEE', N'Bath');
    EXEC Crm.AssertItems N'1';
END;
GO

CREATE PROCEDURE Survivorship.[test one whole record is the best one, which the records view flags]
AS
BEGIN
    EXEC Crm.Load;
    EXEC er.SetOption N'crm', N'Survivorship', N'WholeRecord';

    EXEC Crm.PublishClusters N'a b c';

    EXEC Survivorship.AssertGolden N'Ann Lee from a,780 Founndry Avenue from a,Leeds from a,LS1 from a,Bath from a';
    SELECT CONCAT(RecordId, EntitySize, IsBest) AS Item INTO #Item FROM er.EntityRecords;
    EXEC Crm.AssertItems N'a31,b30,c30,x11,y11';
END;
GO

CREATE PROCEDURE Survivorship.[test the record view has the table's rows as they are, and follows a split]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b c';
    EXEC er.CreateRecordView N'crm', N'Crm.Joined';
    EXEC Crm.PublishClusters N'x y';
    INSERT Crm.People (id, city) VALUES (N'z', N'Rye');

    CREATE TABLE #Item (Item nvarchar(100) NOT NULL);
    EXEC sys.sp_executesql N'INSERT #Item SELECT CONCAT(id, city, EntitySize) FROM Crm.Joined;';
    EXEC Crm.AssertItems N'aLeeds1,bLeeds1,cYork1,xHull2,yEly2,zRye';
END;
GO

CREATE PROCEDURE Survivorship.[test the record view takes a key of two columns, odd names, and a source with no table]
AS
BEGIN
    CREATE TABLE Crm.[Odd]] [x] ([a]]] int NOT NULL, b nvarchar(5) NOT NULL, [it's] nvarchar(20) NULL, EntityId int NULL, PRIMARY KEY ([a]]], b));
    INSERT Crm.[Odd]] [x] VALUES (1, N'p|q', N'left', 7);
    SELECT N'k' AS id, N'right' AS [it's] INTO #Loose;
    EXEC er.Resolve N'o''dd', N'Crm.[Odd]] [x]', N'#Loose';

    EXEC er.CreateRecordView N'o''dd', N'Crm.First', N'Crm.[Odd]] [x]';
    EXEC er.CreateRecordView N'o''dd', N'Crm.Second', N'#Loose';

    CREATE TABLE #Item (Item nvarchar(100) NOT NULL);
    EXEC sys.sp_executesql N'
        INSERT #Item SELECT CONCAT([it''s], [EntityId (4)], IsBest) FROM Crm.First;
        INSERT #Item SELECT CONCAT(RecordId, [it''s], IsBest) FROM Crm.Second;';
    EXEC Crm.AssertItems N'left71,kright1';

    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51656;
    EXEC er.CreateRecordView N'o''dd', N'Crm.Third';
END;
GO
