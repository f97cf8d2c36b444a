-- Fills the caller's #er_ProbeMatch from its #er_ProbePattern, #er_Pattern and #er_PatternOdds. An entity scores as its best record does.
CREATE PROCEDURE er_internal.RankProbeEntities
    @JobId int,
    @JoinsSourceId int, -- NULL when the probes are only looked up.
    @Top int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ProbeOdds
    (
        ProbeKey int NOT NULL,
        EntityId bigint NOT NULL,
        SourceId int NOT NULL,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Odds float NOT NULL,
        HasRivals bit NOT NULL,
        -- Whether the entity already has the one record that it may have of the probe's source.
        IsTaken bit NOT NULL
    );

    DECLARE @LeastOdds float = 1e-3;
    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    INSERT #er_ProbeOdds (ProbeKey, EntityId, SourceId, RecordId, Odds, HasRivals, IsTaken)
    SELECT c.ProbeKey, m.EntityId, m.SourceId, m.RecordId, o.Odds, IIF(js.HasDuplicates = 1, 0, 1), 0
    FROM #er_ProbePattern AS c
    JOIN #er_Pattern AS p ON p.Pattern = c.Pattern
    JOIN #er_PatternOdds AS o ON o.PatternId = p.PatternId AND o.Odds > @LeastOdds
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = c.RecordKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = m.SourceId;

    IF @JoinsSourceId IS NOT NULL
        UPDATE o
        SET IsTaken = 1
        FROM #er_ProbeOdds AS o
        WHERE EXISTS (SELECT 1 FROM er_internal.EntityMember AS m WHERE m.JobId = @JobId AND m.EntityId = o.EntityId AND m.SourceId = @JoinsSourceId)
            AND NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND SourceId = @JoinsSourceId AND HasDuplicates = 1);

    -- A probe has at most one match in a source without duplicates, so the candidates there share one probability.
    WITH Scored AS
    (
        SELECT
            ProbeKey, EntityId, SourceId, RecordId, Odds, IsTaken,
            ROUND(Odds / (1 + IIF(HasRivals = 1, SUM(Odds) OVER (PARTITION BY ProbeKey, SourceId, IsTaken), Odds)), 6) AS Score
        FROM #er_ProbeOdds
    ),
    Best AS
    (
        SELECT
            ProbeKey, EntityId, SourceId, RecordId, Odds, IsTaken, Score,
            ROW_NUMBER() OVER (PARTITION BY ProbeKey, EntityId ORDER BY Score DESC, Odds DESC, SourceId, RecordId) AS Place
        FROM Scored
    ),
    Ranked AS
    (
        SELECT
            ProbeKey, EntityId, SourceId, RecordId, Score, link.CanJoin,
            ROW_NUMBER() OVER (PARTITION BY ProbeKey ORDER BY link.CanJoin DESC, Score DESC, Odds DESC, EntityId) AS Place
        FROM Best
        CROSS APPLY (SELECT IIF(Score >= @Threshold AND IsTaken = 0, 1, 0) AS CanJoin) AS link
        WHERE Best.Place = 1
    )
    INSERT #er_ProbeMatch (ProbeKey, Rank, EntityId, Score, IsMatch, SourceId, RecordId)
    SELECT ProbeKey, Place, EntityId, Score, IIF(Place = 1, CanJoin, 0), SourceId, RecordId FROM Ranked WHERE Place <= @Top;
END;
