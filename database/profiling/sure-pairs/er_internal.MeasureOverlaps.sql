-- Stores how much of each column sure partners have in each column of another source, by the caller's #er_PartnerWord and #er_ColumnWord.
CREATE PROCEDURE er_internal.MeasureOverlaps
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Each value of a record, with each column of its partner that has one.
    CREATE TABLE #er_Facing (RecordKey int NOT NULL, PartnerKey int NOT NULL, PredicateId int NOT NULL, OtherId int NOT NULL);

    INSERT #er_Facing (RecordKey, PartnerKey, PredicateId, OtherId)
    SELECT own.RecordKey, own.PartnerKey, own.PredicateId, other.PredicateId
    FROM er_internal.SureValue AS own
    JOIN er_internal.SureValue AS other ON other.JobId = @JobId AND other.RecordKey = own.PartnerKey AND other.PartnerKey = own.RecordKey
    JOIN #er_Bag AS a ON a.RecordKey = own.RecordKey
    JOIN #er_Bag AS b ON b.RecordKey = own.PartnerKey
    WHERE own.JobId = @JobId AND IIF(a.SourceId = b.SourceId, 0, 1) = 1;

    WITH Sighting AS
    (
        SELECT w.RecordKey, w.PartnerKey, w.PredicateId, held.PredicateId AS OtherId, w.Share AS Shared, CAST(0 AS bigint) AS ByChance
        FROM #er_PartnerWord AS w
        JOIN #er_PartnerWord AS held ON held.RecordKey = w.PartnerKey AND held.PartnerKey = w.RecordKey AND held.Word = w.Word
        UNION ALL
        SELECT w.RecordKey, w.PartnerKey, w.PredicateId, common.PredicateId, 0, w.Share * common.Share / 1000000
        FROM #er_PartnerWord AS w
        JOIN #er_ColumnWord AS common ON common.Word = w.Word
    ),
    Summed AS
    (
        SELECT RecordKey, PartnerKey, PredicateId, OtherId, SUM(Shared) AS Shared, SUM(ByChance) AS ByChance
        FROM Sighting
        GROUP BY RecordKey, PartnerKey, PredicateId, OtherId
    )
    INSERT er_internal.SureOverlap (JobId, PredicateId, OtherId, Pairs, Agreement)
    SELECT @JobId, f.PredicateId, f.OtherId, COUNT(*),
        ROUND(SUM(COALESCE(s.Shared - s.ByChance, 0)) / (1e0 + SUM(1000000 - COALESCE(s.ByChance, 0))), 3)
    FROM #er_Facing AS f
    LEFT JOIN Summed AS s ON s.RecordKey = f.RecordKey AND s.PartnerKey = f.PartnerKey AND s.PredicateId = f.PredicateId AND s.OtherId = f.OtherId
    GROUP BY f.PredicateId, f.OtherId;
END;
