-- Makes the Truth of the caller's #er_Variable the score of each pair. A known pair keeps the score that it had.
CREATE PROCEDURE er_internal.StoreInference
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Extended int = (SELECT SourceId FROM er_internal.ExtendedSource WHERE JobId = @JobId);
    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    IF @Extended IS NOT NULL
    BEGIN
        DELETE s
        FROM er_internal.PairScore AS s
        WHERE s.JobId = @JobId AND NOT EXISTS (SELECT 1 FROM #er_Variable AS v WHERE v.LeftKey = s.LeftKey AND v.RightKey = s.RightKey);

        INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
        SELECT @JobId, N'Score', N'NewEntities', N'Info',
            CONCAT(COUNT(CASE WHEN mapped.RecordKey IS NULL THEN 1 END), N' of ', COUNT(*), N' added records are new entities.'),
            N'The others each map to an entity of the first source.'
        FROM #er_Variable AS added
        LEFT JOIN
        (
            SELECT DISTINCT side.RecordKey
            FROM #er_Variable AS v
            CROSS APPLY (VALUES (v.LeftKey), (v.RightKey)) AS side (RecordKey)
            WHERE v.RightKey > 0 AND v.Truth >= @Threshold
        ) AS mapped ON mapped.RecordKey = added.LeftKey
        WHERE added.RightKey = 0 AND added.LeftKey > 0;
    END;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'CollectiveInference', N'Info',
        CONCAT(N'Collective inference made ', COUNT(CASE WHEN COALESCE(s.Score, 0e0) < 0.5 AND v.Truth >= 0.5 THEN 1 END),
            N' pairs likely, and ', COUNT(CASE WHEN s.Score >= 0.5 AND v.Truth < 0.5 THEN 1 END), N' unlikely.'),
        CONCAT(COUNT(*), N' pairs, ', (SELECT COUNT_BIG(*) FROM #er_GroundRule), N' ground rules. er.InferenceRounds has the objective.')
    FROM #er_Variable AS v
    LEFT JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = v.LeftKey AND s.RightKey = v.RightKey
    WHERE v.RightKey > 0 AND v.IsFixed = 0;

    UPDATE s
    SET Score = ROUND(v.Truth, 3), Odds = NULL
    FROM er_internal.PairScore AS s
    JOIN #er_Variable AS v ON v.LeftKey = s.LeftKey AND v.RightKey = s.RightKey
    WHERE s.JobId = @JobId AND v.IsFixed = 0;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT @JobId, v.LeftKey, v.RightKey, ROUND(v.Truth, 3)
    FROM #er_Variable AS v
    WHERE v.RightKey > 0
        AND NOT EXISTS (SELECT 1 FROM er_internal.PairScore AS s WHERE s.JobId = @JobId AND s.LeftKey = v.LeftKey AND s.RightKey = v.RightKey);
END;
