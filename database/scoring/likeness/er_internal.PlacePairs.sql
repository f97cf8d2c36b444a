-- Fills the caller's #er_PlacedPair with the vectors of its #er_MeasuredPair, by their standing in its #er_Rival.
CREATE PROCEDURE er_internal.PlacePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Richness float = (SELECT Richness FROM er_internal.JobScorer WHERE JobId = @JobId);

    -- A pair that someone labelled may never have been compared.
    INSERT #er_PlacedPair (LeftKey, RightKey, Choosers, IsCopy, Vector)
    SELECT
        p.LeftKey, p.RightKey, choice.Choosers, p.IsCopy,
        p.Features + er_internal.ContextFeatures(
            COALESCE(s.ModelOdds, s.Odds, 0e0), COALESCE(s.IsBarred, CAST(0 AS bit)), @Richness, firstLead.Margin, secondLead.Margin,
            COALESCE(CASE choice.Choosers WHEN 1 THEN a.RunnersUp WHEN 2 THEN b.RunnersUp ELSE (a.RunnersUp + b.RunnersUp) / 2 END, 0) / 1e3,
            choice.Choosers)
    FROM #er_MeasuredPair AS p
    JOIN er_internal.JobSource AS firstSource ON firstSource.JobId = @JobId AND firstSource.SourceId = p.FirstSourceId
    JOIN er_internal.JobSource AS secondSource ON secondSource.JobId = @JobId AND secondSource.SourceId = p.SecondSourceId
    LEFT JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = p.LeftKey AND s.RightKey = p.RightKey
    CROSS APPLY er_internal.Closeness(s.Likeness, COALESCE(s.ModelOdds, s.Odds), s.Score) AS ranking
    LEFT JOIN #er_Rival AS a ON a.RecordKey = p.FirstKey AND a.OtherSourceId = p.SecondSourceId
    LEFT JOIN #er_Rival AS b ON b.RecordKey = p.SecondKey AND b.OtherSourceId = p.FirstSourceId
    CROSS APPLY er_internal.Margin(COALESCE(ranking.Closeness, 0), a.Best, a.Second) AS firstLead
    CROSS APPLY er_internal.Margin(COALESCE(ranking.Closeness, 0), b.Best, b.Second) AS secondLead
    CROSS APPLY
    (
        SELECT IIF(p.FirstSourceId = p.SecondSourceId, 0,
            IIF(secondSource.HasDuplicates = 1, 0, 1) + IIF(firstSource.HasDuplicates = 1, 0, 2)) AS Choosers
    ) AS choice
    OPTION (RECOMPILE);
END;
