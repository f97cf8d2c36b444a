-- The work of er.LinkMentions. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.LinkText
    @Source nvarchar(4000),
    @Text nvarchar(max),
    @Top int,
    @Mention nvarchar(max),
    @Mentions nvarchar(max),
    @Method nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_QueryPhrase (FirstWord int NOT NULL, LastWord int NOT NULL, Start int NOT NULL, Length int NOT NULL, PhraseHash bigint NOT NULL);
    CREATE TABLE #er_QueryWord (WordHash bigint NOT NULL, Occurrences bigint NOT NULL, IsFunctionWord bit NOT NULL, IsOrdinary bit NOT NULL);
    CREATE TABLE #er_QueryMention
    (
        PhraseHash bigint NOT NULL,
        Mention nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Start int NULL,
        Position int NOT NULL,
        -- 0 for a name that was spotted only as context for the caller's own.
        IsWanted bit NOT NULL
    );
    CREATE TABLE #er_QueryCandidate
    (
        PhraseHash bigint NOT NULL,
        RecordKey int NOT NULL,
        PriorRank int NOT NULL,
        Frequency int NOT NULL,
        Words int NOT NULL,
        TopicHash bigint NOT NULL
    );
    CREATE TABLE #er_TextContext (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, LogProbability float NOT NULL);
    CREATE TABLE #er_EntityContext (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, LogProbability float NOT NULL);

    DECLARE @SourceId int;

    EXEC er_internal.CheckLinkArguments @Text, @Top, @Mention, @Mentions, @Method OUTPUT;

    SET @SourceId = (SELECT SourceId FROM er_internal.CurrentMentionIndex WHERE Source = @Source);
    IF @SourceId IS NULL
    BEGIN
        EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;
        EXEC er_internal.RefreshMentionIndex @SourceId;
    END;

    EXEC er_internal.FindMentions @SourceId, @Text, @Mention, @Mentions;
    EXEC er_internal.FindMentionCandidates @SourceId;

    IF @Method <> N'Prior'
    BEGIN
        EXEC er_internal.WeighTextContext @SourceId, @Method;
        EXEC er_internal.WeighEntityContext @SourceId, @Method;
    END;

    EXEC er_internal.RankMentionCandidates @SourceId, @Top;
END;
