-- Teaches every job a term: another spelling, a nickname, a legal form, a unit. Jobs that compare words train again at their next run.
CREATE PROCEDURE er.AddSynonym
    @Term nvarchar(4000),          -- A word or a phrase. Case, accents and punctuation do not matter.
    @Means nvarchar(4000) = NULL,  -- What is compared in its place. By default the term itself, or nothing for a kind that is left out.
    @Kind nvarchar(4000) = N'Word' -- Word applies to every column of words. er.Synonyms shows the other kinds.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT;

    EXEC er_internal.CheckTerm @Kind OUTPUT, @Term OUTPUT;
    EXEC er_internal.CheckTermMeans @Kind, @Term, @Means OUTPUT;

    -- A value is rewritten only once, so a chain of synonyms is stored as links to its end.
    DECLARE @Chains bit = (SELECT IIF(Takes IN (N'Word', N'Words') AND Kind <> N'GivenName', 1, 0) FROM er_internal.TermKind WHERE Kind = @Kind);
    IF @Chains = 1 AND @Means <> @Term COLLATE Latin1_General_100_BIN2
        SET @Means = COALESCE((SELECT MIN(Means) FROM er.Synonyms WHERE Kind = @Kind AND Term = @Means), @Means);

    -- A nightly job adds the same terms each time, which must not cost it a full run.
    IF EXISTS (SELECT 1 FROM er_internal.UserSynonym WHERE Kind = @Kind AND Term = @Term AND Means = @Means)
        RETURN;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.OutdateJobsByTerm @Kind;

        DELETE er_internal.UserSynonym WHERE Kind = @Kind AND Term = @Term AND Kind <> N'GivenName';
        UPDATE er_internal.UserSynonym SET Means = @Means WHERE Kind = @Kind AND Means = @Term AND @Chains = 1;
        INSERT er_internal.UserSynonym (Kind, Term, Means) VALUES (@Kind, @Term, @Means);

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
