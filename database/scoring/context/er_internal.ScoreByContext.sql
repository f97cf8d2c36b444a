-- Scores pairs by the cosine of their contexts. A record's runners-up show what cosines arise by chance,
-- and that turns a cosine into a probability with no labels and no threshold.
CREATE PROCEDURE er_internal.ScoreByContext
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #RankedPair
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        LeftSourceId int NOT NULL,
        RightSourceId int NOT NULL,
        Cosine float NOT NULL,
        -- At each end: its place among the record's pairs with that source, the best cosine, and the mean of the runners-up.
        LeftPlace int NOT NULL, LeftBest float NOT NULL, LeftChance float NOT NULL,
        RightPlace int NOT NULL, RightBest float NOT NULL, RightChance float NOT NULL
    );

    -- Candidates that a person chose are left as they are.
    IF NOT EXISTS (SELECT 1 FROM er_internal.BlockingCall WHERE JobId = @JobId)
        EXEC er_internal.ProposeByFeatures @JobId;

    EXEC er_internal.MeasureCosines @JobId;
    EXEC er_internal.RankCosines @JobId;
    EXEC er_internal.InferGraphDuplicates @JobId;
    EXEC er_internal.CalibrateCosines @JobId;

    -- Where no record has rivals there is nothing to calibrate by, and the cosine stands.
    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT @JobId, c.LeftKey, c.RightKey, IIF(seat.LeftSeat IS NULL AND seat.RightSeat IS NULL, ROUND(c.Cosine, 4), 0e0)
    FROM #Cosine AS c
    JOIN er_internal.CandidateSeat AS seat ON seat.JobId = @JobId AND seat.LeftKey = c.LeftKey AND seat.RightKey = c.RightKey
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.PairScore AS s WHERE s.JobId = @JobId AND s.LeftKey = c.LeftKey AND s.RightKey = c.RightKey)
        AND (seat.LeftSourceId <> seat.RightSourceId OR seat.LeftSeat IS NULL);
END;
