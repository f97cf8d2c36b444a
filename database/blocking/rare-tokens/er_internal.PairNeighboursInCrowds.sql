-- Sorted Neighborhood inside the crowded blocks of the caller's #er_TokenBlockMember, into its #er_NeighbourPair.
-- It serves the records that have little else: those of very large entities, and those with only common values.
CREATE PROCEDURE er_internal.PairNeighboursInCrowds
    @JobId int,
    @Batch int,
    @Limit int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_CrowdMember
    (
        KeyHash bigint NOT NULL,
        Place int NOT NULL,
        RecordKey int NOT NULL,
        SourceId int NOT NULL,
        Batch int NOT NULL,
        Size int NOT NULL,
        PRIMARY KEY (KeyHash, Place)
    );

    WITH Crowded AS
    (
        SELECT RecordKey, COUNT(*) AS CrowdedKeys FROM #er_TokenBlockMember WHERE Size > @Limit GROUP BY RecordKey
    ),
    Underserved AS
    (
        SELECT c.RecordKey
        FROM Crowded AS c
        JOIN er_internal.TokenKey AS k ON k.JobId = @JobId AND k.RecordKey = c.RecordKey
        GROUP BY c.RecordKey, c.CrowdedKeys
        HAVING 5 * c.CrowdedKeys >= 2 * COUNT(*)
    )
    INSERT #er_CrowdMember (KeyHash, Place, RecordKey, SourceId, Batch, Size)
    SELECT m.KeyHash, ROW_NUMBER() OVER (PARTITION BY m.KeyHash ORDER BY r.Packed, r.RecordKey), m.RecordKey, m.SourceId, m.Batch, m.Size
    FROM #er_TokenBlockMember AS m
    JOIN Underserved AS u ON u.RecordKey = m.RecordKey
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = m.RecordKey
    WHERE m.Size > @Limit
    OPTION (RECOMPILE);

    -- The widening steps tie the two ends of a long run of one entity's records together.
    INSERT #er_NeighbourPair (LeftKey, RightKey, Size, WithinSource)
    SELECT
        IIF(a.RecordKey < b.RecordKey, a.RecordKey, b.RecordKey),
        IIF(a.RecordKey < b.RecordKey, b.RecordKey, a.RecordKey),
        a.Size,
        IIF(a.SourceId = b.SourceId, a.SourceId, 0)
    FROM #er_CrowdMember AS a
    CROSS APPLY (VALUES (a.KeyHash, a.Place + 1), (a.KeyHash, a.Place + 2), (a.KeyHash, a.Place + 5), (a.KeyHash, a.Place + 17)) AS step (KeyHash, Place)
    JOIN #er_CrowdMember AS b ON b.KeyHash = step.KeyHash AND b.Place = step.Place
    WHERE @Batch IN (a.Batch, b.Batch);
END;
