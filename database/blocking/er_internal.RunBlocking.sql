-- Runs the methods of the caller's #er_BlockingCall, with any labels in its #er_BlockingLabel. Methods only describe their pairs,
-- in the tables below, so a run can be estimated or refused before it touches the job.
CREATE PROCEDURE er_internal.RunBlocking
    @JobId int,
    @RunId int,  -- For a new call, which is remembered, and whose step the caller ends. NULL for a replay within the Block stage.
    @EstimateOnly bit,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A pass pairs the records that share one of its values, or lie within WindowSize in their order, or are listed.
    CREATE TABLE #er_Pass
    (
        PassId int NOT NULL PRIMARY KEY,
        CallNumber int NOT NULL,
        KeyName nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Pairing nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        MaxBlockSize int NULL,
        WindowSize int NULL,
        Pairs bigint NULL
    );
    CREATE TABLE #er_PassValue
    (
        PassId int NOT NULL,
        KeyValue nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
        RecordKey int NOT NULL,
        -- Filled after the methods have run. Blocks and windows lie within one partition.
        PartitionHash bigint NOT NULL DEFAULT 0
    );
    CREATE TABLE #er_PassPair (PassId int NOT NULL, LeftKey int NOT NULL, RightKey int NOT NULL);
    CREATE TABLE #er_BlockingFinding
    (
        FindingId nvarchar(40) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Severity nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Finding nvarchar(2000) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Details nvarchar(2000) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #er_PassBlock
    (
        PassId int NOT NULL,
        KeyValue nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL,
        PartitionHash bigint NOT NULL,
        Records bigint NOT NULL,
        Pairs bigint NOT NULL,
        IsSkipped bit NOT NULL
    );
    CREATE TABLE #er_PassPlace (PassId int NOT NULL, Place bigint NOT NULL, Stretch bigint NOT NULL, RecordKey int NOT NULL, Side int NOT NULL);

    -- The default alone has nothing to be counted or combined with, and writes its pairs straight into the job.
    DECLARE @IsDefault bit =
        CASE WHEN EXISTS (SELECT 1 FROM #er_BlockingCall WHERE Method <> N'RareTokens' OR MaxPairs IS NOT NULL) THEN 0 ELSE 1 END;

    IF @IsDefault = 0 OR @EstimateOnly = 1
        EXEC er_internal.PlanPasses @JobId, @RunId;

    IF @EstimateOnly = 1
    BEGIN
        EXEC er_internal.ShowEstimate;
        RETURN;
    END;

    IF @IsDefault = 0
        EXEC er_internal.CheckPairLimit;

    IF @RunId IS NOT NULL
    BEGIN
        EXEC er_internal.BeginStep @JobId, @RunId, N'Block';
        EXEC er_internal.MergeBatches @JobId;
        EXEC er_internal.RememberBlocking @JobId, @IsDefault;
    END;

    EXEC er_internal.ClearCandidates @JobId;

    IF EXISTS (SELECT 1 FROM #er_BlockingCall WHERE Method = N'RareTokens')
        EXEC er_internal.BlockByRareTokens @JobId, 1;

    IF @IsDefault = 0
    BEGIN
        EXEC er_internal.BuildPairs @JobId;
        EXEC er_internal.ReportPasses @JobId;
    END;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.CandidatePair WHERE JobId = @JobId);
END;
