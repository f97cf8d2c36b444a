-- Fills the caller's #er_ProbeMatch from its #er_ProbeOdds. An entity scores as its best record does.
CREATE PROCEDURE er_internal.RankProbeEntities
    @JobId int,
    @JoinsSourceId int, -- NULL when the probes are only looked up.
    @Top int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeastScore float = 1e-3, @TaughtWeights nvarchar(64) = (SELECT TaughtWeights FROM er_internal.JobScorer WHERE JobId = @JobId);
    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    CREATE TABLE #er_TakenEntity (EntityId bigint NOT NULL);
    CREATE TABLE #er_ClosedEntity (ProbeKey int NOT NULL, EntityId bigint NOT NULL);

    IF EXISTS (SELECT 1 FROM er_internal.ConstrainedProperty WHERE JobId = @JobId)
        EXEC er_internal.ConstrainProbeOdds @JobId;

    -- A new record mostly resembles nothing.
    IF @TaughtWeights IS NULL AND NOT EXISTS (SELECT 1 FROM #er_ProbeOdds WHERE Odds > @LeastScore)
        RETURN;

    -- The entities that already have the one record that they may have of the probe's source.
    IF EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND SourceId = @JoinsSourceId AND COALESCE(HasDuplicates, 0) = 0)
        INSERT #er_TakenEntity (EntityId)
        SELECT DISTINCT m.EntityId
        FROM #er_ProbeOdds AS o
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = o.RecordKey
        WHERE EXISTS (SELECT 1 FROM er_internal.EntityMember AS own WHERE own.JobId = @JobId AND own.EntityId = m.EntityId AND own.SourceId = @JoinsSourceId);

    -- A probe has at most one match in a source without duplicates, so the candidates there share one probability.
    WITH Contested AS
    (
        SELECT
            o.ProbeKey, m.EntityId, o.SourceId, m.RecordId, o.Odds, o.Taught, o.IsBarred, o.IsIdentified, standing.IsTaken,
            ROUND(o.Odds / (1 + IIF(o.HasRivals = 1, SUM(o.Odds) OVER (PARTITION BY o.ProbeKey, o.SourceId, o.HasRivals, standing.IsTaken), o.Odds)), 6) AS Score
        FROM #er_ProbeOdds AS o
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = o.RecordKey
        LEFT JOIN #er_TakenEntity AS t ON t.EntityId = m.EntityId
        LEFT JOIN #er_ClosedEntity AS c ON c.ProbeKey = o.ProbeKey AND c.EntityId = m.EntityId
        CROSS APPLY (SELECT IIF(c.EntityId IS NOT NULL OR (t.EntityId IS NOT NULL AND o.IsIdentified = 0), 1, 0) AS IsTaken) AS standing
        WHERE o.Odds > @LeastScore OR o.Taught IS NOT NULL OR o.IsBarred = 1
    ),
    Scored AS
    (
        SELECT c.ProbeKey, c.EntityId, c.SourceId, c.RecordId, c.Odds, c.IsBarred, c.IsIdentified, c.IsTaken, IIF(c.IsIdentified = 1, 1e0, taught.Score) AS Score
        FROM Contested AS c
        CROSS APPLY er_internal.TaughtScore(c.Score, c.Taught, @TaughtWeights) AS taught
    ),
    Best AS
    (
        SELECT
            ProbeKey, EntityId, SourceId, RecordId, Odds, IsIdentified, IsTaken, Score,
            SUM(IIF(Score >= @Threshold, 1, 0)) OVER (PARTITION BY ProbeKey, EntityId) AS Links,
            SUM(bar.IsBarred) OVER (PARTITION BY ProbeKey, EntityId) AS Barred,
            ROW_NUMBER() OVER (PARTITION BY ProbeKey, EntityId ORDER BY Score DESC, Odds DESC, SourceId, RecordId) AS Place
        FROM Scored
        CROSS APPLY er_internal.BarHolds(Scored.IsBarred, Score, @Threshold) AS bar
    ),
    Ranked AS
    (
        SELECT
            ProbeKey, EntityId, SourceId, RecordId, Score, link.CanJoin,
            ROW_NUMBER() OVER (PARTITION BY ProbeKey ORDER BY link.CanJoin DESC, Score DESC, Odds DESC, EntityId) AS Place
        FROM Best
        CROSS APPLY er_internal.BarsOutweighed(Links, Barred) AS bars
        CROSS APPLY (SELECT IIF(IsTaken = 0 AND (IsIdentified = 1 OR bars.IsOutweighed = 1), 1, 0) AS CanJoin) AS link
        WHERE Best.Place = 1 AND (Odds > @LeastScore OR Score > @LeastScore)
    )
    INSERT #er_ProbeMatch (ProbeKey, Rank, EntityId, Score, IsMatch, SourceId, RecordId)
    SELECT ProbeKey, Place, EntityId, Score, IIF(Place = 1, CanJoin, 0), SourceId, RecordId FROM Ranked WHERE Place <= @Top;
END;
