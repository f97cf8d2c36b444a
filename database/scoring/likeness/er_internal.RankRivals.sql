-- Fills the caller's #er_Rival for the records of its #er_MeasuredPair: how close their best candidates in each source are.
CREATE PROCEDURE er_internal.RankRivals
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- In one table that the model of agreement leads, a record's other matches are no rivals, and they are many.
    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) = 1
        AND EXISTS (SELECT 1 FROM er_internal.JobScorer WHERE JobId = @JobId AND IsLedByNames = 0)
        RETURN;

    CREATE TABLE #er_RankedRecord (RecordKey int NOT NULL PRIMARY KEY);

    INSERT #er_RankedRecord (RecordKey) SELECT LeftKey FROM #er_MeasuredPair UNION SELECT RightKey FROM #er_MeasuredPair;

    WITH Placed AS
    (
        SELECT
            own.RecordKey, other.SourceId, s.Closeness,
            ROW_NUMBER() OVER (PARTITION BY own.RecordKey, other.SourceId ORDER BY s.Closeness DESC) AS Place
        FROM er_internal.PairCloseness AS s
        CROSS APPLY (VALUES (s.LeftKey, s.RightKey), (s.RightKey, s.LeftKey)) AS side (OwnKey, OtherKey)
        JOIN #er_RankedRecord AS r ON r.RecordKey = side.OwnKey
        JOIN er_internal.JobRecord AS own ON own.JobId = @JobId AND own.RecordKey = side.OwnKey
        JOIN er_internal.JobRecord AS other ON other.JobId = @JobId AND other.RecordKey = side.OtherKey
        WHERE s.JobId = @JobId AND COALESCE(s.IsBarred, 0) = 0 AND (own.Fingerprint <> other.Fingerprint OR own.SourceId <> other.SourceId)
    )
    INSERT #er_Rival (RecordKey, OtherSourceId, Best, Second, RunnersUp)
    SELECT RecordKey, SourceId, MAX(Closeness), MAX(IIF(Place = 2, Closeness, 0)), SUM(IIF(Place > 1, Closeness, 0)) / 3
    FROM Placed
    WHERE Place <= 4
    GROUP BY RecordKey, SourceId
    OPTION (RECOMPILE);
END;
