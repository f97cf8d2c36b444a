-- Replaces the learner's questions at the head of a job's queue, and leaves the rest.
CREATE PROCEDURE er_internal.RefreshQuestions
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Size int = (SELECT CAST(CAST(Value AS float) AS int) FROM er_internal.OptionValue(@JobId, N'ReviewQueueSize', NULL, NULL)), @Chosen int;

    CREATE TABLE #er_QueueEntry
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Reason nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Usefulness float NOT NULL,
        Score float NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    EXEC er_internal.ChooseTeachingPairs @JobId, @Size, @Chosen OUTPUT;

    BEGIN TRANSACTION;

    DELETE p
    FROM er_internal.ReviewPair AS p
    WHERE p.JobId = @JobId
        AND ((p.Reason = N'Uncertain' AND p.Usefulness >= 500)
            OR EXISTS (SELECT 1 FROM #er_QueueEntry AS q WHERE q.LeftKey = p.LeftKey AND q.RightKey = p.RightKey));

    EXEC er_internal.QueuePairs @JobId;

    COMMIT;
END;
