-- Settles those of the caller's #er_UnsettledRecord with these @Ids that were only edited: their id's record is still like them.
CREATE PROCEDURE er_internal.KeepAlikeRecords
    @JobId int,
    @Ids nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Strangers have little in common. But where the row beside it changed too, the rows may have shifted,
    -- and the next row is often a relative or a neighbour.
    DECLARE @LeastAlone float = 0.3, @LeastInShift float = 0.85;

    WITH Likeness AS
    (
        SELECT
            u.DecidedKey,
            SUM(weight.Value * er.MinHashSimilarity(was.Sketch, sketch.Sketch)) / SUM(weight.Value) AS Share
        FROM #er_UnsettledRecord AS u
        JOIN er_internal.Triple AS t ON t.SourceId = u.SourceId AND t.RecordKey = u.HolderKey AND t.TagId >= 0
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        JOIN er_internal.Predicate AS p ON p.PredicateId = t.PredicateId
        JOIN er_internal.DecidedValue AS was ON was.JobId = @JobId AND was.DecidedKey = u.DecidedKey AND was.Property = p.Name
        LEFT JOIN er_internal.PropertyProfile AS f ON f.JobId = @JobId AND f.PredicateId = t.PredicateId
        CROSS APPLY (SELECT CASE WHEN f.Role = N'Ignore' THEN 0.01e0 ELSE 0.05e0 + COALESCE(f.Discriminability, 1e0) END AS Value) AS weight
        CROSS APPLY er_internal.ValueSketch(LEFT(v.Text, 4000)) AS sketch
        WHERE u.Ids = @Ids AND u.FoundKey IS NULL AND was.Sketch IS NOT NULL
        GROUP BY u.DecidedKey
    ),
    Shifted AS
    (
        SELECT DISTINCT u.DecidedKey
        FROM #er_UnsettledRecord AS u
        CROSS JOIN (VALUES (-1), (1)) AS step (Rows)
        JOIN er_internal.Record AS r
            ON r.SourceId = u.SourceId
            AND r.RecordId = CAST(TRY_CAST(u.RecordId AS int) + CAST(step.Rows AS bigint) AS nvarchar(20)) COLLATE Latin1_General_100_BIN2
        WHERE u.Ids = N'Counted' AND r.Version > u.SeenVersion
    )
    UPDATE u
    SET FoundKey = u.HolderKey
    FROM #er_UnsettledRecord AS u
    LEFT JOIN Likeness AS l ON l.DecidedKey = u.DecidedKey
    LEFT JOIN Shifted AS s ON s.DecidedKey = u.DecidedKey
    WHERE u.Ids = @Ids
        AND u.FoundKey IS NULL
        AND COALESCE(l.Share, @LeastAlone) >= CASE WHEN s.DecidedKey IS NULL THEN @LeastAlone ELSE @LeastInShift END
        AND NOT EXISTS (SELECT 1 FROM #er_UnsettledRecord AS other WHERE other.FoundKey = u.HolderKey);
END;
