-- Replaces a job's queue from its scores and clusters. A drawn sample stays, less the records that are gone.
CREATE PROCEDURE er_internal.RefreshReviewQueue
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #QueueEntry
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Reason nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Usefulness float NOT NULL,
        Score float NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    INSERT #QueueEntry (LeftKey, RightKey, Reason, Usefulness, Score)
    SELECT LeftKey, RightKey, Reason, Usefulness, Score FROM er_internal.ReviewPair WHERE JobId = @JobId AND Reason = N'Sample';

    EXEC er_internal.ChooseUncertainPairs @JobId;

    DELETE er_internal.ReviewPair WHERE JobId = @JobId;
    EXEC er_internal.QueuePairs @JobId;
END;
