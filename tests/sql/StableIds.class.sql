EXEC tSQLt.NewTestClass N'StableIds';
GO

CREATE PROCEDURE StableIds.SetUp
AS
BEGIN
    EXEC Crm.CreatePeople;
    EXEC Crm.AddPeople N'a b c d e';
END;
GO

-- Such as '2 Merged 1': what the last publish did.
CREATE PROCEDURE StableIds.AssertLastEvents
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT RTRIM(CONCAT(EntityId, N' ', Event, N' ', ToEntityId)) AS Item
    INTO #Item
    FROM er.EntityHistory
    WHERE Job = N'crm' AND RunId = (SELECT MAX(RunId) FROM er.Runs WHERE Job = N'crm');

    EXEC Crm.AssertItems @Expected;
END;
GO

CREATE PROCEDURE StableIds.[test the first publish creates each entity, and a repeat changes nothing]
AS
BEGIN
    EXEC Crm.PublishClusters N'a c,d e';
    EXEC StableIds.AssertLastEvents N'1 Created,2 Created,3 Created';

    EXEC Crm.PublishClusters N'a c,d e';

    EXEC Crm.AssertEntities N'a1,b2,c1,d3,e3';
    EXEC StableIds.AssertLastEvents N'';
END;
GO

CREATE PROCEDURE StableIds.[test in a merge the larger entity keeps its id, or of equals the older]
AS
BEGIN
    EXEC Crm.PublishClusters N'b c';

    EXEC Crm.PublishClusters N'a b c,d e';

    EXEC Crm.AssertEntities N'a2,b2,c2,d3,e3';
    EXEC StableIds.AssertLastEvents N'1 Merged 2,4 Merged 3';
END;
GO

CREATE PROCEDURE StableIds.[test in a split the larger part keeps the id]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b c d e';

    EXEC Crm.PublishClusters N'a b,c d e';

    EXEC Crm.AssertEntities N'a2,b2,c1,d1,e1';
    EXEC StableIds.AssertLastEvents N'2 Created,1 Split 2';
END;
GO

CREATE PROCEDURE StableIds.[test a record that moves between entities changes neither id]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b c,d e';

    EXEC Crm.PublishClusters N'b c,a d e';

    EXEC Crm.AssertEntities N'a2,b1,c1,d2,e2';
    EXEC StableIds.AssertLastEvents N'1 Split 2';
END;
GO

CREATE PROCEDURE StableIds.[test an entity keeps its id when its first record goes]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b c';
    DELETE Crm.People WHERE id = N'a';

    EXEC Crm.PublishClusters N'b c';

    EXEC Crm.AssertEntities N'b1,c1,d2,e3';
    EXEC StableIds.AssertLastEvents N'';
END;
GO

CREATE PROCEDURE StableIds.[test a retired id is not used again]
AS
BEGIN
    EXEC Crm.PublishClusters;
    DELETE Crm.People WHERE id = N'e';
    EXEC Crm.PublishClusters;
    EXEC StableIds.AssertLastEvents N'5 Retired';
    EXEC Crm.AddPeople N'f';

    EXEC Crm.PublishClusters;

    EXEC Crm.AssertEntities N'a1,b2,c3,d4,f6';
END;
GO

CREATE PROCEDURE StableIds.[test ids outlast emptying and refilling the source between runs]
AS
BEGIN
    EXEC Crm.PublishClusters N'a b';
    DELETE Crm.People;
    EXEC er.LoadTable N'people', N'Crm.People';
    EXEC Crm.AssertEntities N'a1,b1,c2,d3,e4';
    EXEC Crm.AddPeople N'a b c d e';

    EXEC Crm.PublishClusters N'a b';

    EXEC Crm.AssertEntities N'a1,b1,c2,d3,e4';
    EXEC StableIds.AssertLastEvents N'';
END;
GO

CREATE PROCEDURE StableIds.[test an old id leads through several merges to today's, or to nothing]
AS
BEGIN
    EXEC Crm.PublishClusters;
    EXEC Crm.PublishClusters N'b c,d e';
    DELETE Crm.People WHERE id IN (N'd', N'e');
    EXEC Crm.AddPeople N'f g';
    EXEC Crm.PublishClusters N'a f g,b c';

    EXEC Crm.PublishClusters N'a f g b c';

    SELECT DISTINCT CONCAT(EntityId, N'>', CurrentEntityId) AS Item INTO #Item FROM er.EntityHistory WHERE Job = N'crm';
    EXEC Crm.AssertItems N'1>1,2>1,3>1,4>,5>';
END;
GO

CREATE PROCEDURE StableIds.[test links are the pairs from the threshold up, and follow their entity]
AS
BEGIN
    EXEC Crm.PublishScores N'bc 0.9,cd 0.5,bd 0.4,ae 0.1';

    EXEC Crm.PublishScores N'bc 0.8,cd 0.1,ae 0.7';

    SELECT CONCAT(LeftId, RightId, N' ', CAST(ROUND(10 * Score, 0) AS int), N' ', EntityId) AS Item INTO #Item FROM er.Links WHERE Job = N'crm';
    EXEC Crm.AssertItems N'bc 8 2,ae 7 1';
END;
GO
