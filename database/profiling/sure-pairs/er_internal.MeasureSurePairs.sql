-- Stores how the sure pairs agree, value by value and column by column. The caller's #er_DecidedPair joins them, or rules one out.
CREATE PROCEDURE er_internal.MeasureSurePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Partner (RecordKey int NOT NULL, PartnerKey int NOT NULL, IsDecided bit NOT NULL, PRIMARY KEY (RecordKey, PartnerKey));
    -- Shares are in millionths: a word's of its value, and that of a column's other values which have the word.
    CREATE TABLE #er_PartnerWord (RecordKey int NOT NULL, PartnerKey int NOT NULL, PredicateId int NOT NULL, Word bigint NOT NULL, Share bigint NOT NULL);
    CREATE TABLE #er_ColumnWord (PredicateId int NOT NULL, Word bigint NOT NULL, Share bigint NOT NULL, PRIMARY KEY (Word, PredicateId));

    WITH Sure AS
    (
        SELECT n.LeftKey, n.RightKey, 0 AS IsDecided
        FROM er_internal.NearPair AS n
        WHERE n.JobId = @JobId AND n.IsSure = 1 AND NOT EXISTS (SELECT 1 FROM #er_DecidedPair AS d WHERE d.LeftKey = n.LeftKey AND d.RightKey = n.RightKey)
        UNION ALL
        SELECT LeftKey, RightKey, 1 FROM #er_DecidedPair WHERE IsSame = 1
    )
    INSERT #er_Partner (RecordKey, PartnerKey, IsDecided)
    SELECT side.RecordKey, side.PartnerKey, s.IsDecided
    FROM Sure AS s
    CROSS APPLY (VALUES (s.LeftKey, s.RightKey), (s.RightKey, s.LeftKey)) AS side (RecordKey, PartnerKey);

    IF @@ROWCOUNT = 0
        RETURN;

    INSERT #er_PartnerWord (RecordKey, PartnerKey, PredicateId, Word, Share)
    SELECT p.RecordKey, p.PartnerKey, v.PredicateId, v.Word,
        CAST(1e6 * w.Rarity / SUM(w.Rarity) OVER (PARTITION BY p.RecordKey, p.PartnerKey, v.PredicateId) AS bigint)
    FROM #er_Partner AS p
    JOIN #er_Bag AS b ON b.RecordKey = p.RecordKey
    JOIN #er_ValueWord AS v ON v.RecordKey = p.RecordKey
    JOIN #er_BagWord AS w ON w.RecordKey = b.OriginalKey AND w.Word = v.Word;

    INSERT #er_ColumnWord (PredicateId, Word, Share)
    SELECT v.PredicateId, v.Word, CAST(1e6 * (COUNT(*) - 2) / filled.Records AS bigint)
    FROM #er_ValueWord AS v
    JOIN (SELECT PredicateId, COUNT(DISTINCT RecordKey) AS Records FROM #er_ValueWord GROUP BY PredicateId) AS filled ON filled.PredicateId = v.PredicateId
    GROUP BY v.PredicateId, v.Word, filled.Records
    HAVING COUNT(*) > 2;

    INSERT er_internal.SureValue (JobId, RecordKey, PartnerKey, PredicateId, IsDecided, Shared, ByChance)
    SELECT @JobId, w.RecordKey, w.PartnerKey, w.PredicateId, p.IsDecided,
        (SUM(IIF(held.Word IS NULL, 0, w.Share)) + 500) / 1000, SUM(w.Share * COALESCE(common.Share, 0)) / 1000000000
    FROM #er_PartnerWord AS w
    JOIN #er_Partner AS p ON p.RecordKey = w.RecordKey AND p.PartnerKey = w.PartnerKey
    JOIN #er_Bag AS partner ON partner.RecordKey = w.PartnerKey
    LEFT JOIN #er_BagWord AS held ON held.RecordKey = partner.OriginalKey AND held.Word = w.Word
    LEFT JOIN #er_ColumnWord AS common ON common.PredicateId = w.PredicateId AND common.Word = w.Word
    GROUP BY w.RecordKey, w.PartnerKey, w.PredicateId, p.IsDecided;

    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1
        EXEC er_internal.MeasureOverlaps @JobId;
END;
