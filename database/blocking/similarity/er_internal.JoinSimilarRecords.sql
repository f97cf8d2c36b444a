-- Fills the caller's #er_SimilarPair with the records whose sets in its #er_Feature have at least the given Jaccard similarity.
-- This is a prefix filter: with features in order of rarity, such a pair must share some of the first few of each set,
-- so only those are indexed. It is exact unless an index entry is over the pass's block-size cap, which is reported.
CREATE PROCEDURE er_internal.JoinSimilarRecords
    @PassId int,
    @Jaccard float,
    @WithinSides bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A prefix longer by two must hold two more shared features, which leaves far fewer pairs to verify.
    DECLARE @PrefixHits int = 3, @Slack float = 1e-9;
    DECLARE @MaxBlockSize int = (SELECT MaxBlockSize FROM #er_Pass WHERE PassId = @PassId);

    -- Each partition has features of its own.
    UPDATE f
    SET Feature = f.Feature ^ r.PartitionHash
    FROM #er_Feature AS f
    JOIN #er_KeyedRecord AS r ON r.RecordKey = f.RecordKey
    WHERE r.PartitionHash <> 0;

    WITH Counted AS
    (
        SELECT RecordKey, Feature, COUNT(*) OVER (PARTITION BY Feature) AS Holders FROM #er_Feature
    ),
    Ordered AS
    (
        SELECT
            RecordKey, Feature,
            COUNT(*) OVER (PARTITION BY RecordKey) AS Size,
            ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY Holders, Feature) AS Place
        FROM Counted
    )
    SELECT RecordKey, Feature, Size, CASE WHEN COUNT(*) OVER (PARTITION BY Feature) > @MaxBlockSize THEN 1 ELSE 0 END AS IsSkipped
    INTO #er_Prefix
    FROM Ordered
    WHERE Place <= Size - CEILING(@Jaccard * Size - @Slack) + @PrefixHits;

    -- A skipped feature might have been shared, so each lowers the hits asked of its record.
    SELECT
        p.Feature, p.RecordKey, p.Size, CASE WHEN @WithinSides = 1 THEN r.RecordKey ELSE r.Side END AS Side,
        CASE WHEN s.Overlap < @PrefixHits THEN s.Overlap ELSE @PrefixHits END - s.Skipped AS Hits
    INTO #er_PrefixIndex
    FROM #er_Prefix AS p
    JOIN #er_KeyedRecord AS r ON r.RecordKey = p.RecordKey
    JOIN
    (
        SELECT RecordKey, CAST(CEILING(@Jaccard * Size - @Slack) AS int) AS Overlap, SUM(IsSkipped) AS Skipped
        FROM #er_Prefix
        GROUP BY RecordKey, Size
    ) AS s ON s.RecordKey = p.RecordKey
    WHERE p.IsSkipped = 0;

    SELECT l.RecordKey AS LeftKey, r.RecordKey AS RightKey, l.Size + r.Size AS Sizes
    INTO #er_LookedUp
    FROM #er_PrefixIndex AS l
    JOIN #er_PrefixIndex AS r ON r.Feature = l.Feature AND r.RecordKey > l.RecordKey
    WHERE l.Side <> r.Side AND l.Size >= @Jaccard * r.Size - @Slack AND r.Size >= @Jaccard * l.Size - @Slack
    GROUP BY l.RecordKey, r.RecordKey, l.Size, r.Size, l.Hits, r.Hits
    HAVING COUNT(*) >= l.Hits AND COUNT(*) >= r.Hits;

    INSERT #er_SimilarPair (LeftKey, RightKey, Jaccard)
    SELECT p.LeftKey, p.RightKey, CAST(COUNT(*) AS float) / (p.Sizes - COUNT(*))
    FROM #er_LookedUp AS p
    JOIN #er_Feature AS l ON l.RecordKey = p.LeftKey
    WHERE EXISTS (SELECT 1 FROM #er_Feature AS r WHERE r.RecordKey = p.RightKey AND r.Feature = l.Feature)
    GROUP BY p.LeftKey, p.RightKey, p.Sizes
    HAVING COUNT(*) >= @Jaccard * (p.Sizes - COUNT(*)) - @Slack;

    DECLARE @Skipped int = (SELECT COUNT(DISTINCT Feature) FROM #er_Prefix WHERE IsSkipped = 1);

    INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
    SELECT
        N'FeaturesSkipped', N'Warning',
        CONCAT(KeyName, N': ', @Skipped, N' index entries held more than ', @MaxBlockSize, N' records and were not looked up.'),
        N'Similar records that share nothing rarer are not paired. @MaxBlockSize sets the cap.'
    FROM #er_Pass
    WHERE PassId = @PassId AND @Skipped > 0;
END;
