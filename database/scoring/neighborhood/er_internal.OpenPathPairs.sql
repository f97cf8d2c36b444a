-- Fills the caller's #er_PathPair with the candidates. The record with fewer paths is the one scored, so that a brief description
-- can match a full one. When pruning, the pairs of about one record in 30 are a sample that is compared in full.
CREATE PROCEDURE er_internal.OpenPathPairs
    @JobId int,
    @Prunes bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OneIn int = 30;

    SELECT r.RecordKey, r.Fingerprint, ROW_NUMBER() OVER (ORDER BY COUNT(p.Place), r.Fingerprint, r.RecordKey) AS Fullness
    INTO #er_RecordFullness
    FROM er_internal.JobRecord AS r
    LEFT JOIN #er_RecordPath AS p ON p.RecordKey = r.RecordKey
    WHERE r.JobId = @JobId
    GROUP BY r.RecordKey, r.Fingerprint;

    INSERT #er_PathPair (RecordKey, OtherKey, IsSample, IsOpen, Total, Weight)
    SELECT turned.RecordKey, turned.OtherKey, turned.IsSample, 1 - turned.IsSample, 0, 0
    FROM er_internal.CandidatePair AS c
    JOIN #er_RecordFullness AS l ON l.RecordKey = c.LeftKey
    JOIN #er_RecordFullness AS r ON r.RecordKey = c.RightKey
    CROSS APPLY
    (
        SELECT
            IIF(l.Fullness < r.Fullness, c.LeftKey, c.RightKey) AS RecordKey,
            IIF(l.Fullness < r.Fullness, c.RightKey, c.LeftKey) AS OtherKey,
            IIF(@Prunes = 1 AND IIF(l.Fullness < r.Fullness, l.Fullness, r.Fullness) % @OneIn = 0, 1, 0) AS IsSample
    ) AS turned
    WHERE c.JobId = @JobId;
END;
