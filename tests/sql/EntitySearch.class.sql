EXEC tSQLt.NewTestClass N'EntitySearch';
GO

CREATE PROCEDURE EntitySearch.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    INSERT Crm.People (id, name, city)
    VALUES (N'a', N'Kathleen Moss', N'York'), (N'b', N'K. Moss', N'Hull'), (N'c', N'Zoë Lee', N'York'), (N'lee', N'Bo Ray', NULL), (N'e', NULL, NULL);
    EXEC Crm.PublishScores N'ab 1';
END;
GO

-- Such as '1a,1b,2c': each record listed, after its entity's rank.
CREATE PROCEDURE EntitySearch.AssertFinds
    @Text nvarchar(4000),
    @Expected nvarchar(4000),
    @Top int = 20,
    @MaxRecords int = 100
AS
BEGIN
    CREATE TABLE #Found
    (
        Rank int, EntityId bigint, Records int, Source nvarchar(128), RecordId nvarchar(800), Position int, Property nvarchar(1000), Value nvarchar(4000)
    );
    INSERT #Found EXEC er_internal.ListFoundEntities N'crm', @Text, NULL, @Top, @MaxRecords;

    SELECT DISTINCT CONCAT(Rank, RecordId) AS Item INTO #Item FROM #Found;
    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE EntitySearch.[test one record must hold every word, in any order, case and accents]
AS
BEGIN
    EXEC EntitySearch.AssertFinds N'YORK zoe', N'1c';
    EXEC EntitySearch.AssertFinds N'hull moss', N'1a,1b';
    EXEC EntitySearch.AssertFinds N'hull kathleen', N'';
    EXEC EntitySearch.AssertFinds N'%', N'';
END;
GO

CREATE PROCEDURE EntitySearch.[test an id leads a whole word, which leads a part of one, and the limits keep the best]
AS
BEGIN
    EXEC EntitySearch.AssertFinds N'lee', N'1lee,2c,3a,3b';
    EXEC EntitySearch.AssertFinds N'e', N'1e', @Top = 1;
    EXEC EntitySearch.AssertFinds N'hull', N'1b', @MaxRecords = 1;
END;
GO

CREATE PROCEDURE EntitySearch.[test it needs a text or an entity]
AS
BEGIN
    EXEC tSQLt.ExpectException @ExpectedErrorNumber = 51610;
    EXEC er.SearchEntities N'crm';
END;
GO
