-- Adds to the caller's #er_Cosine the candidates that it lacks, by its #er_ContextFeature.
CREATE PROCEDURE er_internal.MeasureCosines
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT LeftKey, RightKey
    INTO #er_Unmeasured
    FROM er_internal.CandidatePair
    WHERE JobId = @JobId
    EXCEPT
    SELECT LeftKey, RightKey FROM #er_Cosine;

    -- An outer join keeps a pair with nothing in common, and keeps the optimiser from pairing records by feature first.
    INSERT #er_Cosine (LeftKey, RightKey, Cosine)
    SELECT p.LeftKey, p.RightKey, ROUND(COALESCE(SUM(a.Weight * b.Weight), 0e0), 6)
    FROM #er_Unmeasured AS p
    LEFT JOIN #er_ContextFeature AS a ON a.RecordKey = p.LeftKey
    LEFT JOIN #er_ContextFeature AS b ON b.RecordKey = p.RightKey AND b.FeatureId = a.FeatureId
    GROUP BY p.LeftKey, p.RightKey;
END;
