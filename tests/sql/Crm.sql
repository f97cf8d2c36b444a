-- A job named crm over a small table, with its scores or clusters dictated, so that tests do not depend on the model.
CREATE SCHEMA Crm;
GO

CREATE PROCEDURE Crm.CreatePeople
AS
BEGIN
    CREATE TABLE Crm.People
    (
        id nvarchar(20) NOT NULL PRIMARY KEY,
        name nvarchar(100) NULL,
        city nvarchar(100) NULL,
        updated date NULL
    );
END;
GO

CREATE PROCEDURE Crm.AddPeople
    @Ids nvarchar(400) -- With spaces between.
AS
BEGIN
    EXEC sys.sp_executesql
        N'INSERT Crm.People (id, name) SELECT value, N''Person '' + value FROM STRING_SPLIT(@Ids, N'' '');', N'@Ids nvarchar(400)', @Ids;
END;
GO

-- Loads the table, and has the job take its work tables for up to date.
CREATE PROCEDURE Crm.Load
AS
BEGIN
    EXEC er.LoadTable N'people', N'Crm.People';

    IF NOT EXISTS (SELECT 1 FROM er.Jobs WHERE Job = N'crm')
    BEGIN
        EXEC er.CreateJob N'crm';
        EXEC er.AddSource N'crm', N'people';
    END;

    IF EXISTS (SELECT 1 FROM er.Jobs WHERE Job = N'crm' AND CompletedStage IS NULL)
        EXEC er.Profile N'crm';

    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'crm');
    EXEC er_internal.CompleteBatch @JobId, 1;
END;
GO

CREATE VIEW Crm.Record
AS
SELECT s.JobId, r.RecordKey, r.RecordId
FROM er_internal.Job AS j
JOIN er_internal.JobScope AS s ON s.JobId = j.JobId
JOIN er_internal.Record AS r ON r.RecordKey = s.RecordKey
WHERE j.Name = N'crm';
GO

-- Publishes the given clusters, such as 'a b c,d e'. Other records stand alone.
CREATE PROCEDURE Crm.PublishClusters
    @Clusters nvarchar(400) = N''
AS
BEGIN
    EXEC Crm.Load;

    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'crm');
    DELETE er_internal.ClusterMember WHERE JobId = @JobId;

    INSERT er_internal.ClusterMember (JobId, RecordKey, ClusterKey)
    SELECT @JobId, r.RecordKey, MIN(r.RecordKey) OVER (PARTITION BY members.value)
    FROM STRING_SPLIT(@Clusters, N',') AS members
    CROSS APPLY STRING_SPLIT(members.value, N' ') AS member
    JOIN Crm.Record AS r ON r.RecordId = member.value COLLATE Latin1_General_100_BIN2;

    UPDATE er_internal.Job SET CompletedStage = 5 WHERE JobId = @JobId;
    EXEC er.Publish N'crm';
END;
GO

-- Clusters and publishes the given scores of one-letter ids, such as 'ab 0.9,bc 0.4'. Other pairs were never compared.
CREATE PROCEDURE Crm.PublishScores
    @Scores nvarchar(400)
AS
BEGIN
    EXEC Crm.Load;

    DECLARE @JobId int = (SELECT JobId FROM er_internal.Job WHERE Name = N'crm');
    DELETE er_internal.PairScore WHERE JobId = @JobId;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT @JobId, l.RecordKey, r.RecordKey, CAST(SUBSTRING(pair.value, 4, 10) AS float)
    FROM STRING_SPLIT(@Scores, N',') AS pair
    JOIN Crm.Record AS l ON l.RecordId = SUBSTRING(pair.value, 1, 1) COLLATE Latin1_General_100_BIN2
    JOIN Crm.Record AS r ON r.RecordId = SUBSTRING(pair.value, 2, 1) COLLATE Latin1_General_100_BIN2;

    UPDATE er_internal.Job SET CompletedStage = 4 WHERE JobId = @JobId;
    EXEC er.Publish N'crm';
END;
GO

-- Compares the items of the caller's #Item with a list that has commas between them, in any order.
CREATE PROCEDURE Crm.AssertItems
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CAST(value AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2 AS Item
    INTO #ExpectedItem
    FROM STRING_SPLIT(@Expected, N',')
    WHERE value <> N'';

    SELECT CAST(Item AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2 AS Item INTO #ActualItem FROM #Item;

    EXEC tSQLt.AssertEqualsTable N'#ExpectedItem', N'#ActualItem';
END;
GO

-- Such as 'a1,b1,c3': each record's id followed by its entity's.
CREATE PROCEDURE Crm.AssertEntities
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(RecordId, EntityId) AS Item INTO #Item FROM er.Entities WHERE Job = N'crm';
    EXEC Crm.AssertItems @Expected;
END;
GO

-- Such as 'ab,ac': every pair of records that share an entity.
CREATE PROCEDURE Crm.AssertMatches
    @Expected nvarchar(4000)
AS
BEGIN
    SELECT CONCAT(l.RecordId, r.RecordId) AS Item
    INTO #Item
    FROM er.Entities AS l
    JOIN er.Entities AS r ON r.Job = l.Job AND r.EntityId = l.EntityId AND r.RecordId > l.RecordId
    WHERE l.Job = N'crm';

    EXEC Crm.AssertItems @Expected;
END;
GO
