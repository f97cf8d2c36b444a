-- Forgets a term of er.AddSynonym. A shipped one that it replaced applies again.
CREATE PROCEDURE er.DropSynonym
    @Term nvarchar(4000),
    @Kind nvarchar(4000) = N'Word'
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT;

    EXEC er_internal.CheckTerm @Kind OUTPUT, @Term OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.UserSynonym WHERE Kind = @Kind AND Term = @Term)
        EXEC er_internal.Fail 51554, N'No term {0} of the kind {1} has been added. A shipped term cannot be dropped, only given another meaning.', @Term, @Kind;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.OutdateJobsByTerm @Kind;

        DELETE er_internal.UserSynonym WHERE Kind = @Kind AND Term = @Term;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
