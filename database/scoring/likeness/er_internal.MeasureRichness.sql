-- Stores the share of the records with a plain match, by the caller's #er_MeasuredPair and #er_Rival: a like name, which the model
-- of agreement accepts or which stands out from its rivals. Of several sources, the best served one counts.
CREATE PROCEDURE er_internal.MeasureRichness
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Alike int = 700, @Lead int = 200, @Richness float;

    WITH Matched AS
    (
        SELECT side.SourceId, COUNT(DISTINCT side.RecordKey) AS Records
        FROM #er_MeasuredPair AS p
        JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = p.LeftKey AND s.RightKey = p.RightKey
        CROSS APPLY (VALUES (p.FirstKey, p.FirstSourceId, p.SecondSourceId), (p.SecondKey, p.SecondSourceId, p.FirstSourceId))
            AS side (RecordKey, SourceId, OtherSourceId)
        LEFT JOIN #er_Rival AS r ON r.RecordKey = side.RecordKey AND r.OtherSourceId = side.OtherSourceId
        WHERE s.Likeness >= @Alike AND (s.Odds > 1 OR (p.FirstSourceId <> p.SecondSourceId AND s.Likeness >= r.Second + @Lead))
        GROUP BY side.SourceId
    )
    SELECT @Richness = MAX((COALESCE(m.Records, 0) + 2e0) / (everyone.Records + 5))
    FROM (SELECT SourceId, COUNT(*) AS Records FROM er_internal.JobRecord WHERE JobId = @JobId GROUP BY SourceId) AS everyone
    LEFT JOIN Matched AS m ON m.SourceId = everyone.SourceId;

    UPDATE er_internal.JobScorer SET Richness = ROUND(@Richness, 3) WHERE JobId = @JobId;
END;
