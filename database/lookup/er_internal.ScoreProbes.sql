-- Fills the caller's #er_ProbeOdds for its #er_ProbeCandidate. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.ScoreProbes
    @JobId int,
    @JoinsSourceId int,
    @Layout nvarchar(32),
    @Records int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ProbePair
    (
        ProbeKey int NOT NULL,
        RecordKey int NOT NULL,
        SourceId int NOT NULL,
        IsCopy bit NOT NULL,
        Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Features nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_ProbeTaught (ProbeKey int NOT NULL, RecordKey int NOT NULL, Columns nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    DECLARE @IsLedByNames bit, @Uses nvarchar(32), @Richness float;
    DECLARE @ContestedWeights nvarchar(64), @FreeWeights nvarchar(64), @TaughtWeights nvarchar(64);

    SELECT
        @IsLedByNames = IsLedByNames, @Uses = Uses, @Richness = Richness,
        @ContestedWeights = ContestedWeights, @FreeWeights = FreeWeights, @TaughtWeights = TaughtWeights
    FROM er_internal.JobScorer
    WHERE JobId = @JobId;

    DECLARE @Sources int = (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId);

    INSERT #er_ProbePair (ProbeKey, RecordKey, SourceId, IsCopy, Pattern, Features)
    SELECT
        c.ProbeKey, c.RecordKey, r.SourceId, IIF(r.Packed = probe.Packed, 1, 0),
        er_internal.ComparePair(r.Packed, probe.Packed, @Layout), er_internal.LikenessFeatures(r.Packed, probe.Packed, @Layout, @Uses, @Records)
    FROM #er_ProbeCandidate AS c
    JOIN #er_PackedRecord AS probe ON probe.RecordKey = c.ProbeKey
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = c.RecordKey;

    IF @@ROWCOUNT = 0
        RETURN;

    DECLARE @Model nvarchar(4000);
    EXEC er_internal.ReadModel @JobId, @Model OUTPUT;

    IF @TaughtWeights IS NOT NULL
        EXEC er_internal.CompareProbeColumns @JobId, @Layout;

    -- A stored record's other rivals are not at hand, so the probe's own margin stands for both ends.
    WITH Modelled AS
    (
        SELECT
            p.ProbeKey, p.RecordKey, p.SourceId, p.IsCopy, p.Features, o.Odds, o.IsBarred,
            IIF(js.HasDuplicates = 1, 0, 3) AS Choosers, ranking.Closeness,
            IIF(o.IsBarred = 1 OR (p.IsCopy = 1 AND js.HasDuplicates = 1), 0, ranking.Closeness) AS AsRival
        FROM #er_ProbePair AS p
        CROSS APPLY (SELECT er_internal.OddsOfPattern(p.Pattern, @Model) AS Odds, er_internal.IsToldApart(p.Pattern, @Model) AS IsBarred) AS o
        JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = p.SourceId
        CROSS APPLY er_internal.Closeness(IIF(@IsLedByNames = 1, CAST(1000 * er_internal.VectorValue(p.Features, 1) + 0.5 AS int), NULL), o.Odds, 0e0) AS ranking
        -- As in a run, the rows of a source that follows a list are not compared with each other.
        WHERE js.IsFollower IS NULL OR p.IsCopy = 1 OR p.SourceId <> COALESCE(@JoinsSourceId, 0)
    ),
    Placed AS
    (
        SELECT *, ROW_NUMBER() OVER (PARTITION BY ProbeKey, SourceId ORDER BY AsRival DESC) AS Place FROM Modelled
    ),
    Rivalled AS
    (
        SELECT
            *,
            MAX(AsRival) OVER (PARTITION BY ProbeKey, SourceId) AS Best,
            MAX(IIF(Place = 2, AsRival, 0)) OVER (PARTITION BY ProbeKey, SourceId) AS Second,
            SUM(IIF(Place BETWEEN 2 AND 4, AsRival, 0)) OVER (PARTITION BY ProbeKey, SourceId) / 3 AS RunnersUp
        FROM Placed
    )
    INSERT #er_ProbeOdds (ProbeKey, RecordKey, SourceId, HasRivals, Odds, IsBarred, IsIdentified, Taught)
    SELECT p.ProbeKey, p.RecordKey, p.SourceId, IIF(p.Choosers = 0, 0, 1), likely.Odds, p.IsBarred, 0, er_internal.WeighVector(pair.Vector + t.Columns, @TaughtWeights)
    FROM Rivalled AS p
    LEFT JOIN #er_ProbeTaught AS t ON t.ProbeKey = p.ProbeKey AND t.RecordKey = p.RecordKey
    CROSS APPLY (SELECT IIF(@IsLedByNames = 1 OR @Sources > 1, 1, 0) AS HasRivals) AS job
    CROSS APPLY er_internal.Margin(p.Closeness, p.Best, p.Second) AS lead
    CROSS APPLY
    (
        SELECT p.Features + er_internal.ContextFeatures(
            p.Odds, p.IsBarred, @Richness, job.HasRivals * lead.Margin, job.HasRivals * lead.Margin, job.HasRivals * p.RunnersUp / 1e3, p.Choosers) AS Vector
    ) AS pair
    CROSS APPLY er_internal.LikelyOdds(@IsLedByNames, er_internal.WeighVector(pair.Vector, IIF(p.Choosers = 0, @FreeWeights, @ContestedWeights)), p.Odds, p.IsBarred, p.IsCopy) AS likely;
END;
