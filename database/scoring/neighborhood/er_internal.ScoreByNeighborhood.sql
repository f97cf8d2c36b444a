-- Song's weighted neighbourhood graph: each path of one record is scored by the likest comparable path of the other, and the
-- pair by the weighted mean. It works on the temp tables of er_internal.ScoreGraphJob, and the steps on those made here.
CREATE PROCEDURE er_internal.ScoreByNeighborhood
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A record's paths, compared in tiers from the heaviest.
    CREATE TABLE #er_RecordPath
    (
        RecordKey int NOT NULL, Place int NOT NULL, Tier int NOT NULL, SourceId int NOT NULL, PathId bigint NOT NULL,
        Text nvarchar(200) COLLATE Latin1_General_100_BIN2 NOT NULL, IsCode bit NOT NULL, Weight float NOT NULL,
        PRIMARY KEY (RecordKey, Place)
    );
    CREATE TABLE #er_ComparablePath (PathId bigint NOT NULL, OtherId bigint NOT NULL, PRIMARY KEY (PathId, OtherId));
    CREATE TABLE #er_PathPair
    (
        -- The record whose paths are scored, and the one that they are looked for in.
        RecordKey int NOT NULL,
        OtherKey int NOT NULL,
        IsSample bit NOT NULL,
        IsOpen bit NOT NULL,
        Total float NOT NULL,
        Weight float NOT NULL,
        PRIMARY KEY (RecordKey, OtherKey)
    );
    CREATE TABLE #er_PathScore (RecordKey int NOT NULL, OtherKey int NOT NULL, PathId bigint NOT NULL, Place int NOT NULL, Score float NOT NULL, Weight float NOT NULL);
    CREATE TABLE #er_Potential (PathId bigint NOT NULL PRIMARY KEY, Score float NOT NULL);

    DECLARE @Prunes bit = (SELECT IIF(Value = N'Yes', 1, 0) FROM er_internal.OptionValue(@JobId, N'PruneContext', NULL, NULL));
    DECLARE @Filters bit = (SELECT IIF(Value = N'Yes', 1, 0) FROM er_internal.OptionValue(@JobId, N'FilterByHistory', NULL, NULL));
    DECLARE @Tier int = 1, @Comparisons bigint = 0;

    EXEC er_internal.GatherContext @JobId, @PassesRecords = 1;

    IF (SELECT Value FROM er_internal.OptionValue(@JobId, N'CombineProperties', NULL, NULL)) = N'Yes'
        EXEC er_internal.CombineWeakProperties @JobId;

    EXEC er_internal.FindComparablePaths @JobId;
    EXEC er_internal.OpenPathPairs @JobId, @Prunes;

    EXEC er_internal.ComparePaths NULL, @Comparisons OUTPUT;
    EXEC er_internal.EstimatePotential;

    WHILE EXISTS (SELECT 1 FROM #er_RecordPath WHERE Tier >= @Tier)
    BEGIN
        EXEC er_internal.ComparePaths @Tier, @Comparisons OUTPUT;

        IF @Prunes = 1
            EXEC er_internal.PruneContext @JobId, @Tier;
        IF @Filters = 1 AND @Tier = 1
            EXEC er_internal.FilterByHistory;

        SET @Tier += 1;
    END;

    -- A pair that could be compared on only a sliver of the record is not thereby a match, so half its weight always counts.
    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT
        @JobId, IIF(p.RecordKey < p.OtherKey, p.RecordKey, p.OtherKey), IIF(p.RecordKey < p.OtherKey, p.OtherKey, p.RecordKey),
        IIF(p.IsOpen = 0 AND p.IsSample = 0, 0e0, COALESCE(ROUND(p.Total / IIF(p.Weight > whole.Half, p.Weight, whole.Half), 4), 0e0))
    FROM #er_PathPair AS p
    LEFT JOIN (SELECT RecordKey, SUM(Weight) / 2 AS Half FROM #er_RecordPath GROUP BY RecordKey) AS whole ON whole.RecordKey = p.RecordKey;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'PathComparisons', N'Info',
        CONCAT(@Comparisons, N' pairs of paths were compared.'),
        CONCAT(COUNT(CASE WHEN IsOpen = 0 AND IsSample = 0 THEN 1 END), N' of ', COUNT(*), N' pairs were given up early, with the score 0.')
    FROM #er_PathPair;
END;
