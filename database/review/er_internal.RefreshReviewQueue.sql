-- Replaces a job's queue from its scores and clusters. A drawn sample stays, less the records that are gone.
CREATE PROCEDURE er_internal.RefreshReviewQueue
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));
    DECLARE @Size int = (SELECT CAST(CAST(Value AS float) AS int) FROM er_internal.OptionValue(@JobId, N'ReviewQueueSize', NULL, NULL));
    DECLARE @Questions int;

    CREATE TABLE #er_QueueEntry
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Reason nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Usefulness float NOT NULL,
        Score float NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    INSERT #er_QueueEntry (LeftKey, RightKey, Reason, Usefulness, Score)
    SELECT LeftKey, RightKey, Reason, Usefulness, Score FROM er_internal.ReviewPair WHERE JobId = @JobId AND Reason = N'Sample';

    INSERT #er_QueueEntry (LeftKey, RightKey, Reason, Usefulness, Score)
    SELECT TOP (@Size) b.LeftKey, b.RightKey, N'ReviewBand', s.Score, s.Score
    FROM er_internal.ReviewBandPair AS b
    JOIN er_internal.PairScore AS s ON s.JobId = b.JobId AND s.LeftKey = b.LeftKey AND s.RightKey = b.RightKey
    WHERE b.JobId = @JobId
        AND NOT EXISTS (SELECT 1 FROM #er_QueueEntry AS q WHERE q.LeftKey = b.LeftKey AND q.RightKey = b.RightKey)
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = @JobId AND k.LeftKey = b.LeftKey AND k.RightKey = b.RightKey
        )
    ORDER BY s.Score DESC, b.LeftKey, b.RightKey;

    SET @Size -= @@ROWCOUNT;

    EXEC er_internal.ChooseTeachingPairs @JobId, @Size, @Questions OUTPUT;
    SET @Size -= @Questions;
    EXEC er_internal.ChooseUncertainPairs @JobId, @Threshold, @Size;

    DELETE er_internal.ReviewPair WHERE JobId = @JobId;
    EXEC er_internal.QueuePairs @JobId;
END;
