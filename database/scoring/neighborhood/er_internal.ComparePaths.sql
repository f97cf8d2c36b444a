-- Scores one tier of paths for the open rows of the caller's #er_PathPair, or with no tier all paths for its sample.
-- Leaves each path's best in its #er_PathScore, and adds them to the pairs' sums. A score weighs the mean of its two paths' weights.
CREATE PROCEDURE er_internal.ComparePaths
    @Tier int,
    @Comparisons bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    TRUNCATE TABLE #er_PathScore;

    -- Edit distance forgives slips, and shared words forgive their order.
    SELECT
        p.RecordKey, p.OtherKey, a.PathId, a.Place, (a.Weight + b.Weight) / 2 AS Weight,
        IIF(a.Text = b.Text, 1e0, IIF(a.IsCode = 1 OR b.IsCode = 1, 0e0, er.Jaccard(a.Text, b.Text))) AS ByWords,
        IIF(a.Text = b.Text OR a.IsCode = 1 OR b.IsCode = 1, 0e0,
            1 - 1e0 * er.Levenshtein(a.Text, b.Text) / IIF(LEN(a.Text) > LEN(b.Text), LEN(a.Text), LEN(b.Text))) AS ByEdits
    INTO #er_PathComparison
    FROM #er_PathPair AS p
    JOIN #er_RecordPath AS a ON a.RecordKey = p.RecordKey
    JOIN #er_ComparablePath AS c ON c.PathId = a.PathId
    JOIN #er_RecordPath AS b ON b.RecordKey = p.OtherKey AND b.PathId = c.OtherId
    WHERE (@Tier IS NULL AND p.IsSample = 1) OR (p.IsOpen = 1 AND a.Tier = @Tier);

    SET @Comparisons += ROWCOUNT_BIG();

    WITH Ranked AS
    (
        SELECT
            c.RecordKey, c.OtherKey, c.PathId, c.Place, likeness.Score, c.Weight,
            ROW_NUMBER() OVER (PARTITION BY c.RecordKey, c.OtherKey, c.Place ORDER BY likeness.Score DESC, c.Weight DESC) AS Choice
        FROM #er_PathComparison AS c
        CROSS APPLY (SELECT IIF(c.ByWords > c.ByEdits, c.ByWords, c.ByEdits) AS Score) AS likeness
    )
    INSERT #er_PathScore (RecordKey, OtherKey, PathId, Place, Score, Weight)
    SELECT RecordKey, OtherKey, PathId, Place, Score, Weight FROM Ranked WHERE Choice = 1;

    UPDATE p
    SET Total = p.Total + s.Total, Weight = p.Weight + s.Weight
    FROM #er_PathPair AS p
    JOIN (SELECT RecordKey, OtherKey, SUM(Score * Weight) AS Total, SUM(Weight) AS Weight FROM #er_PathScore GROUP BY RecordKey, OtherKey) AS s
        ON s.RecordKey = p.RecordKey AND s.OtherKey = p.OtherKey;
END;
