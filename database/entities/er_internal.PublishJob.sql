-- Works out how the published results must change, then changes them in one transaction.
CREATE PROCEDURE er_internal.PublishJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The entities in which anything changed: their members as published, and as they are now.
    CREATE TABLE #er_FormerMember
    (
        RecordKey int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        EntityId bigint NOT NULL
    );
    CREATE TABLE #er_ClusteredMember (RecordKey int NOT NULL PRIMARY KEY, ClusterKey int NOT NULL);
    CREATE TABLE #er_PublishMember
    (
        RecordKey int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Version int NOT NULL,
        ClusterKey int NOT NULL,
        EntityId bigint NOT NULL,
        EntitySize int NOT NULL
    );
    CREATE TABLE #er_PublishEvent (EntityId bigint NOT NULL, Event nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL, ToEntityId bigint NULL, Records int NOT NULL);

    -- A link with no Score is to go, and one that IsPublished has a row to remove.
    CREATE TABLE #er_PublishLink
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Score float NULL,
        EntityId bigint NULL,
        IsDecided bit NULL,
        IsPublished bit NOT NULL
    );

    -- The rows to add, and the published rows to remove.
    CREATE TABLE #er_PublishValue (EntityId bigint NOT NULL, AttributeId int NOT NULL, RecordKey int NOT NULL, ValueId bigint NOT NULL);
    CREATE TABLE #er_PublishBest (EntityId bigint NOT NULL PRIMARY KEY, RecordKey int NOT NULL, Records int NOT NULL);
    CREATE TABLE #er_StaleValue (EntityId bigint NOT NULL, AttributeId int NOT NULL);

    DECLARE @IsPatch bit = IIF(
        EXISTS (SELECT 1 FROM er_internal.RegroupedRecord WHERE JobId = @JobId)
            AND EXISTS (SELECT 1 FROM er_internal.Job WHERE JobId = @JobId AND NeedsFullPublish = 0),
        1, 0);

    EXEC er_internal.FindChangedEntities @JobId, @IsPatch;
    EXEC er_internal.AssignEntityIds @JobId;
    EXEC er_internal.StageLinks @JobId, @IsPatch;
    EXEC er_internal.StageGoldenValues @JobId;

    BEGIN TRANSACTION;
    EXEC er_internal.RefreshReviewQueue @JobId;

    -- These lock whole tables: under locking READ COMMITTED, row locks would let a scan see half of the change.
    EXEC er_internal.StoreMembers @JobId;
    EXEC er_internal.StoreLinks @JobId;
    EXEC er_internal.StoreGoldenValues @JobId;
    EXEC er_internal.StoreBestRecords @JobId;
    EXEC er_internal.StoreHistory @JobId;
    EXEC er_internal.StoreNames @JobId;
    DELETE er_internal.RegroupedRecord WHERE JobId = @JobId;
    COMMIT;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.EntityMember WHERE JobId = @JobId AND RecordKey = ClusterKey);
END;
