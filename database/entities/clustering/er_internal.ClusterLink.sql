-- The pairs that draw two records together. Duty says how firmly: 0 by their score; 1 by a value that identifies them;
-- 2 by such a value, where nothing can stand against it; 3 by a decision. A pair may have a row for each reason.
CREATE FUNCTION er_internal.ClusterLink (@JobId int, @Threshold float)
RETURNS TABLE
AS
RETURN
    SELECT s.LeftKey, s.RightKey, 0 AS Duty
    FROM er_internal.PairScore AS s
    WHERE s.JobId = @JobId
        AND s.Score >= @Threshold
        AND NOT EXISTS (SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = @JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey)
    UNION ALL
    SELECT LeftKey, RightKey, IIF(IsUnopposed = 1, 2, 1) FROM er_internal.IdentifiedPair WHERE JobId = @JobId
    UNION ALL
    SELECT LeftKey, RightKey, 3 FROM er_internal.KnownPair WHERE JobId = @JobId AND IsSame = 1;
