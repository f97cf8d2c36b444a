-- Replaces the calls of er.Block that a job remembers by a job file's. The next run makes them.
CREATE PROCEDURE er_internal.AdoptBlockingCalls
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.BlockingCall WHERE JobId = @JobId;
    EXEC er_internal.Invalidate @JobId, N'Block';

    DECLARE @Method nvarchar(4000), @Key nvarchar(128), @MaxBlockSize int, @MaxPairs bigint, @Window int, @Tight float, @Loose float;
    DECLARE @Seed int, @Bands int, @Rows int, @Jaccard float, @Recall float;
    DECLARE @Number int = 0, @Item nvarchar(max) = JSON_QUERY(@Items, '$[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Method = JSON_VALUE(@Item, '$.method'), @Key = JSON_VALUE(@Item, '$.key'), @MaxBlockSize = JSON_VALUE(@Item, '$.maxBlockSize'),
            @MaxPairs = JSON_VALUE(@Item, '$.maxPairs'), @Window = JSON_VALUE(@Item, '$.window'), @Tight = JSON_VALUE(@Item, '$.tight'),
            @Loose = JSON_VALUE(@Item, '$.loose'), @Seed = JSON_VALUE(@Item, '$.seed'), @Bands = JSON_VALUE(@Item, '$.bands'),
            @Rows = JSON_VALUE(@Item, '$.rows'), @Jaccard = JSON_VALUE(@Item, '$.jaccard'), @Recall = JSON_VALUE(@Item, '$.recall');
        EXEC er_internal.RequireMethod N'Block', N'method', @Method OUTPUT;
        EXEC er_internal.ChooseMethods @JobId, @Method, @Key;

        -- The calls that ER makes by itself have no settings.
        IF @Method NOT IN (N'RareTokens', N'Standard', N'MatchingKeys') OR COALESCE(@Window, @MaxBlockSize, @MaxPairs) IS NOT NULL
        BEGIN
            EXEC er_internal.CheckBlockingSettings @Window, @MaxBlockSize, @Tight, @Loose, @Bands, @Rows, @Jaccard, @Recall, @MaxPairs;
            SET @Seed = COALESCE(@Seed, 0);
        END;

        INSERT er_internal.BlockingCall
            (JobId, CallNumber, Method, IsImplied, KeyName, MaxBlockSize, MaxPairs, WindowSize, Tight, Loose, Seed, Bands, BandRows, Jaccard, Recall)
        VALUES
        (
            @JobId, @Number + 1, @Method, IIF(JSON_VALUE(@Item, '$.isImplied') = N'true', 1, 0), @Key, @MaxBlockSize, @MaxPairs, @Window,
            @Tight, @Loose, @Seed, @Bands, @Rows, @Jaccard, @Recall
        );

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Items, CONCAT('$[', @Number, ']'));
    END;
END;
