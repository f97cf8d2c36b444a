-- Learns how matches and non-matches agree, from the candidates and from any labelled or decided pairs.
CREATE PROCEDURE er.Train
    @Job nvarchar(4000),
    @Labels nvarchar(4000) = NULL -- A table of LeftId, RightId and IsMatch. Later training keeps using it; N'' forgets it.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int;
    EXEC er_internal.BeginRun @Job, N'Train', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        EXEC er_internal.EnsureStage @JobId, @RunId, N'Block';
        IF @Labels IS NOT NULL
            EXEC er_internal.StoreLabels @JobId, @Labels;

        EXEC er_internal.Invalidate @JobId, N'Train';
        EXEC er_internal.EnsureStage @JobId, @RunId, N'Train';
        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
