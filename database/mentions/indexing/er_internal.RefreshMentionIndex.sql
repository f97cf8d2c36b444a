-- Builds a source's index if the source changed since it was built. Of several sessions that find it so, one does the work.
CREATE PROCEDURE er_internal.RefreshMentionIndex
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.LockMentionIndex @SourceId;

        IF NOT EXISTS (SELECT 1 FROM er_internal.CurrentMentionIndex WHERE SourceId = @SourceId)
            EXEC er_internal.BuildMentionIndex @SourceId;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
