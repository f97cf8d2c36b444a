-- Fills the caller's #er_Neighbour. A neighbour that relates to many records in one way says little about each,
-- and one that has no match in its #er_Support says little against a pair.
CREATE PROCEDURE er_internal.WeighNeighbours
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The slack keeps one lone neighbour from amounting to full agreement.
    DECLARE @MostNeighbours int = 50, @Unmatched float = 0.1, @Slack float = 0.6;

    TRUNCATE TABLE #er_Neighbour;

    WITH Weighed AS
    (
        SELECT
            h.OtherKey AS RecordKey, h.NodeKey, h.StepId, h.Fan, s.Factor / SQRT(SQRT(h.Fan)) AS Weight,
            IIF(h.NodeKey IN (SELECT NodeKey FROM #er_Support), 1, 0) AS IsMatched,
            ROW_NUMBER() OVER (PARTITION BY h.OtherKey ORDER BY h.Fan, h.NodeKey, h.StepId) AS Place
        FROM #er_Hop AS h
        JOIN #er_Step AS s ON s.StepId = h.StepId
        JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = h.OtherKey
    )
    SELECT RecordKey, NodeKey, StepId, Fan, Weight, IsMatched INTO #er_WeighedNeighbour FROM Weighed WHERE Place <= @MostNeighbours;

    INSERT #er_Neighbour (RecordKey, NodeKey, StepId, Fan, Share)
    SELECT n.RecordKey, n.NodeKey, n.StepId, n.Fan, ROUND(n.Weight / vector.Length, 6)
    FROM #er_WeighedNeighbour AS n
    JOIN
    (
        SELECT node.RecordKey, SQRT(@Slack + SUM(node.Mass)) AS Length
        FROM
        (
            SELECT RecordKey, MAX(SQUARE(Weight) * IIF(IsMatched = 1, 1e0, @Unmatched)) AS Mass FROM #er_WeighedNeighbour GROUP BY RecordKey, NodeKey
        ) AS node
        GROUP BY node.RecordKey
    ) AS vector ON vector.RecordKey = n.RecordKey
    WHERE n.IsMatched = 1;
END;
