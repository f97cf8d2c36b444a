-- Closes the rows of the caller's #er_PathPair that would stay well under the threshold even if the paths after @Tier reached
-- their #er_Potential.
CREATE PROCEDURE er_internal.PruneContext
    @JobId int,
    @Tier int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A potential is an average, and a match can do better.
    DECLARE @Margin float = 0.9;
    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));

    UPDATE p
    SET IsOpen = 0
    FROM #er_PathPair AS p
    JOIN
    (
        SELECT r.RecordKey, SUM(r.Weight * COALESCE(e.Score, 1e0)) AS Total, SUM(r.Weight) AS Weight
        FROM #er_RecordPath AS r
        LEFT JOIN #er_Potential AS e ON e.PathId = r.PathId
        WHERE r.Tier > @Tier
        GROUP BY r.RecordKey
    ) AS rest ON rest.RecordKey = p.RecordKey
    WHERE p.IsOpen = 1 AND ROUND((p.Total + rest.Total) / (p.Weight + rest.Weight), 6) < @Margin * @Threshold;
END;
