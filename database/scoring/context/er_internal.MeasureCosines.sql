-- Adds to the caller's #Cosine the candidates that it lacks, by its #ContextFeature.
CREATE PROCEDURE er_internal.MeasureCosines
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT LeftKey, RightKey
    INTO #Unmeasured
    FROM er_internal.CandidatePair
    WHERE JobId = @JobId
    EXCEPT
    SELECT LeftKey, RightKey FROM #Cosine;

    -- An outer join keeps a pair with nothing in common, and keeps the optimiser from pairing records by feature first.
    INSERT #Cosine (LeftKey, RightKey, Cosine)
    SELECT p.LeftKey, p.RightKey, ROUND(COALESCE(SUM(a.Weight * b.Weight), 0e0), 6)
    FROM #Unmeasured AS p
    LEFT JOIN #ContextFeature AS a ON a.RecordKey = p.LeftKey
    LEFT JOIN #ContextFeature AS b ON b.RecordKey = p.RightKey AND b.FeatureId = a.FeatureId
    GROUP BY p.LeftKey, p.RightKey;
END;
