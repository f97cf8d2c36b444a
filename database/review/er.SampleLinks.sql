-- Puts a random sample of the published links at the head of er.ReviewQueue. Once they are decided, er.Evaluate estimates precision.
CREATE PROCEDURE er.SampleLinks
    @Job nvarchar(4000),
    @Size int = 100 -- Replaces any earlier sample; 0 only removes it.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int;

    IF COALESCE(@Size, -1) NOT BETWEEN 0 AND 100000
        EXEC er_internal.Fail 51325, N'@Size takes a number from 0 to 100000, not {0}.', @Size;

    CREATE TABLE #er_QueueEntry
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Reason nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Usefulness float NOT NULL,
        Score float NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    EXEC er_internal.BeginRun @Job, N'SampleLinks', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        IF NOT EXISTS (SELECT 1 FROM er_internal.PublishedSource WHERE JobId = @JobId)
            EXEC er_internal.Fail 51326, N'The job {0} has published nothing to sample. Call er.Resolve first.', @Job;

        -- They are reviewed in the order drawn, so that any part done so far is a random sample too.
        INSERT #er_QueueEntry (LeftKey, RightKey, Reason, Usefulness, Score)
        SELECT TOP (@Size) link.LeftKey, link.RightKey, N'Sample', link.Lot, link.Score
        FROM
        (
            SELECT LeftKey, RightKey, Score, er_internal.MixHash(er_internal.MixHash(@RunId, LeftKey), RightKey) AS Lot
            FROM er_internal.EntityLink
            WHERE JobId = @JobId
        ) AS link
        ORDER BY link.Lot DESC, link.LeftKey, link.RightKey;

        BEGIN TRANSACTION;

        DELETE p
        FROM er_internal.ReviewPair AS p
        WHERE p.JobId = @JobId
            AND (p.Reason = N'Sample' OR EXISTS (SELECT 1 FROM #er_QueueEntry AS q WHERE q.LeftKey = p.LeftKey AND q.RightKey = p.RightKey));

        EXEC er_internal.QueuePairs @JobId;
        COMMIT;

        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
