-- Blocks a profiled job by the checked arguments of er.Block.
CREATE PROCEDURE er_internal.BlockAnew
    @JobId int,
    @RunId int,
    @Method nvarchar(4000),
    @Window int,
    @Key nvarchar(4000),
    @MaxBlockSize int,
    @Tight float,
    @Loose float,
    @Seed int,
    @Bands int,
    @Rows int,
    @Jaccard float,
    @TruthTable nvarchar(4000),
    @Recall float,
    @Append bit,
    @MaxPairs bigint,
    @EstimateOnly bit,
    @Pairs bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_TruePair (LeftKey int NOT NULL, RightKey int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    IF @TruthTable IS NOT NULL
        EXEC er_internal.ReadTruth @JobId, @TruthTable;
    ELSE IF @Append = 1
        INSERT #er_TruePair (LeftKey, RightKey) SELECT LeftKey, RightKey FROM er_internal.BlockingLabel WHERE JobId = @JobId;

    SELECT LeftKey, RightKey INTO #er_BlockingLabel FROM #er_TruePair;

    SELECT * INTO #er_BlockingCall FROM er_internal.BlockingPlan WHERE JobId = @JobId AND @Append = 1;

    DECLARE @LastCall int = (SELECT COALESCE(MAX(CallNumber), 0) FROM #er_BlockingCall);

    INSERT #er_BlockingCall
        (JobId, CallNumber, Method, IsImplied, KeyName, MaxBlockSize, MaxPairs, WindowSize, Tight, Loose, Seed,
        Bands, BandRows, Jaccard, Recall)
    SELECT
        @JobId, @LastCall + ROW_NUMBER() OVER (ORDER BY Name COLLATE Latin1_General_100_BIN2), Name, 0, @Key, @MaxBlockSize, @MaxPairs, @Window,
        @Tight, @Loose, COALESCE(@Seed, 0), @Bands, @Rows, @Jaccard, @Recall
    FROM er_internal.Method
    WHERE Kind = N'Block' AND LOWER(Name) IN (SELECT LOWER(TRIM(s.value)) FROM STRING_SPLIT(@Method, N',') AS s);

    EXEC er_internal.RunBlocking @JobId, @RunId, @EstimateOnly, @Pairs OUTPUT;
END;
