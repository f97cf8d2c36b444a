-- Scores pairs by the cosine of their contexts. It works on the temp tables of er_internal.ScoreGraphJob.
CREATE PROCEDURE er_internal.ScoreByContext
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Likeness (LeftKey int NOT NULL, RightKey int NOT NULL, Likeness float NOT NULL, Score float NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    -- Candidates that a person chose are left as they are.
    IF NOT EXISTS (SELECT 1 FROM er_internal.BlockingCall WHERE JobId = @JobId)
        EXEC er_internal.ProposeByFeatures @JobId;

    EXEC er_internal.MeasureCosines @JobId;

    INSERT #er_Likeness (LeftKey, RightKey, Likeness, Score) SELECT LeftKey, RightKey, Cosine, 0 FROM #er_Cosine;
    EXEC er_internal.ScoreLikeness @JobId, @InfersDuplicates = 1;

    -- Where no record has rivals there is nothing to calibrate by, and the cosine stands.
    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT @JobId, l.LeftKey, l.RightKey, IIF(seat.LeftSeat IS NULL AND seat.RightSeat IS NULL, ROUND(l.Likeness, 4), l.Score)
    FROM #er_Likeness AS l
    JOIN er_internal.CandidateSeat AS seat ON seat.JobId = @JobId AND seat.LeftKey = l.LeftKey AND seat.RightKey = l.RightKey
    WHERE seat.LeftSourceId <> seat.RightSourceId OR seat.LeftSeat IS NULL;
END;
