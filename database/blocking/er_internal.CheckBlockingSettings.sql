-- Refuses settings of er.Block that make no sense, before any work is done.
CREATE PROCEDURE er_internal.CheckBlockingSettings
    @Window int,
    @MaxBlockSize int,
    @Tight float,
    @Loose float,
    @Bands int,
    @Rows int,
    @Jaccard float,
    @Recall float,
    @MaxPairs bigint
AS
BEGIN
    SET NOCOUNT ON;

    EXEC er_internal.CheckRange N'@Window', @Window, 2;
    EXEC er_internal.CheckRange N'@Loose', @Loose, 0, 0.99;
    EXEC er_internal.CheckRange N'@Tight', @Tight, 0, 0.99;
    EXEC er_internal.CheckRange N'@Jaccard', @Jaccard, 0.05, 1;
    EXEC er_internal.CheckRange N'@Recall', @Recall, 0.01, 1;

    IF @Tight > @Loose
        EXEC er_internal.Fail 51106, N'@Tight and @Loose are distances, so @Tight (0.4 by default) cannot be more than @Loose.';

    IF @MaxBlockSize IS NOT NULL
        EXEC er_internal.CheckRange N'@MaxBlockSize', @MaxBlockSize, 2;
    IF @MaxPairs IS NOT NULL
        EXEC er_internal.CheckRange N'@MaxPairs', @MaxPairs, 0;

    IF @Bands IS NULL AND @Rows IS NULL
        RETURN;

    IF @Bands IS NULL OR @Rows IS NULL
        EXEC er_internal.Fail 51107, N'Give both @Bands and @Rows, or neither to have them derived from @Jaccard.';

    DECLARE @SignatureSize float = CAST(@Bands AS float) * @Rows;
    EXEC er_internal.CheckRange N'@Bands', @Bands, 1;
    EXEC er_internal.CheckRange N'@Bands times @Rows', @SignatureSize, 1, 2000;
END;
