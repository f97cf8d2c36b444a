-- Thins the caller's #er_TokenPair to those that are among the heaviest of either record, unless there are few anyway.
CREATE PROCEDURE er_internal.KeepNearestPairs
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Records bigint = (SELECT Records FROM er_internal.JobProfile WHERE JobId = @JobId);
    DECLARE @Nearest int = CASE WHEN @Records < 1333 THEN 45 WHEN @Records <= 4000 THEN 60000 / @Records WHEN @Records <= 60000 THEN 15 ELSE 6 END;

    IF (SELECT COUNT_BIG(*) FROM #er_TokenPair) <= @Nearest * @Records
        RETURN;

    CREATE TABLE #er_NearestPair (LeftKey int NOT NULL, RightKey int NOT NULL, Weight int NOT NULL);

    -- Each other source has its own quota, so that a record's duplicates do not crowd out its partner.
    WITH Ranked AS
    (
        SELECT
            p.LeftKey,
            p.RightKey,
            p.Weight,
            ROW_NUMBER() OVER (PARTITION BY side.OwnKey, other.SourceId ORDER BY pair.Merit DESC) AS Place
        FROM #er_TokenPair AS p
        CROSS APPLY (VALUES (p.LeftKey, p.RightKey), (p.RightKey, p.LeftKey)) AS side (OwnKey, OtherKey)
        JOIN er_internal.JobRecord AS other ON other.JobId = @JobId AND other.RecordKey = side.OtherKey
        -- The weight, with ties broken by content and then by key, as one number: it sorts far faster than three.
        CROSS APPLY
        (
            SELECT (IIF(p.Weight < 1048575, p.Weight, 1048575) * CAST(8388608 AS bigint) + (other.Fingerprint & 8388607)) * 1048576
                + other.RecordKey % 1048576 AS Merit
        ) AS pair
    )
    INSERT #er_NearestPair (LeftKey, RightKey, Weight)
    SELECT DISTINCT LeftKey, RightKey, Weight FROM Ranked WHERE Place <= @Nearest;

    TRUNCATE TABLE #er_TokenPair;
    INSERT #er_TokenPair (LeftKey, RightKey, Weight) SELECT LeftKey, RightKey, Weight FROM #er_NearestPair;
END;
