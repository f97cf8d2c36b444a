-- Gives a source the sentences in which its relations were mentioned, for er.LinkMentions. Loading again replaces them.
CREATE PROCEDURE er.LoadMentions
    @Source nvarchar(4000), -- A source that already holds the graph.
    @Table nvarchar(4000) -- With the columns Subject, Predicate, Object and Sentence.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_GivenSentence
    (
        Subject nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Predicate nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Object nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Sentence nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL
    );

    DECLARE @OuterTransactions int = @@TRANCOUNT, @SourceId int;

    EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;
    EXEC er_internal.ReadSentences @Table;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.LockMentionIndex @SourceId;
        EXEC er_internal.StoreSentences @SourceId;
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
