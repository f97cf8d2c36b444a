-- Adds the learner's questions to the caller's #er_QueueEntry, ahead of the pairs that are merely uncertain.
CREATE PROCEDURE er_internal.ChooseTeachingPairs
    @JobId int,
    @Size int,
    @Chosen int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_QueueEntry (LeftKey, RightKey, Reason, Usefulness, Score)
    SELECT TOP (@Size) p.LeftKey, p.RightKey, N'Uncertain', 1000 - p.Question, p.Score
    FROM er_internal.SamplePair AS p
    WHERE p.JobId = @JobId AND p.Question IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM #er_QueueEntry AS q WHERE q.LeftKey = p.LeftKey AND q.RightKey = p.RightKey)
        AND NOT EXISTS (SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = @JobId AND d.LeftKey = p.LeftKey AND d.RightKey = p.RightKey)
        AND NOT EXISTS (SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = @JobId AND k.LeftKey = p.LeftKey AND k.RightKey = p.RightKey)
        AND NOT EXISTS
        (
            SELECT 1
            FROM er_internal.ReviewPair AS r
            WHERE r.JobId = @JobId AND r.LeftKey = p.LeftKey AND r.RightKey = p.RightKey AND r.Reason = N'Sample'
        )
    ORDER BY p.Question;

    SET @Chosen = @@ROWCOUNT;
END;
