-- Chooses the pairs worth comparing, and starts the job's scores and strategies afresh.
-- The job remembers the call, and repeats it when its data changes.
CREATE PROCEDURE er.Block
    @Job nvarchar(4000),
    @Method nvarchar(4000) = NULL,      -- One or more, with commas between. By default RareTokens, or Standard on own keys.
    @Window int = 10,                   -- SortedNeighborhood: the records in the window.
    @Key nvarchar(4000) = NULL,         -- Uses only this one of the job's keys.
    @MaxBlockSize int = NULL,           -- Larger blocks are skipped and reported. By default 1000.
    @Tight float = 0.4,                 -- Canopy: a record within this distance of a seed is no seed itself.
    @Loose float = 0.7,                 -- Canopy: a record within this distance of a seed joins its canopy.
    @Seed int = 0,                      -- Canopy: picks the order of the seeds.
    @Bands int = NULL,                  -- MinHash: with @Rows, instead of @Jaccard.
    @Rows int = NULL,                   -- MinHash: the rows in a band.
    @Jaccard float = 0.5,               -- MinHash and Bigram: the similarity from which pairs are wanted.
    @TruthTable nvarchar(4000) = NULL,  -- Learned: true pairs to learn from. By default confident matches.
    @Recall float = 0.995,              -- Learned: the share of those pairs to cover.
    @Append bit = 0,                    -- 1 combines the method with the job's present ones.
    @MaxPairs bigint = NULL,            -- Refuses a run that would make more pairs. By default 100 million.
    @EstimateOnly bit = 0               -- 1 returns the pair count and the largest blocks, and leaves the candidates alone.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.CheckBlockingSettings @Window, @MaxBlockSize, @Tight, @Loose, @Bands, @Rows, @Jaccard, @Recall, @MaxPairs;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int, @Pairs bigint;
    EXEC er_internal.BeginRun @Job, N'Block', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        EXEC er_internal.ChooseMethods @JobId, @Method OUTPUT, @Key;
        EXEC er_internal.EnsureStage @JobId, @RunId, N'Profile';

        EXEC er_internal.BlockAnew
            @JobId, @RunId, @Method, @Window, @Key, @MaxBlockSize, @Tight, @Loose, @Seed, @Bands, @Rows, @Jaccard,
            @TruthTable, @Recall, @Append, @MaxPairs, @EstimateOnly, @Pairs OUTPUT;

        -- Scores and strategies belonged to the old candidates.
        IF COALESCE(@EstimateOnly, 0) = 0
        BEGIN
            EXEC er_internal.ForgetStrategies @JobId;
            EXEC er_internal.ClearScores @JobId;
            EXEC er_internal.EndStep @JobId, @RunId, N'Block', @Pairs;
        END;
        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
