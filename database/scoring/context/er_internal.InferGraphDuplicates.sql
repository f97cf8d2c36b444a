-- Decides from the caller's #RankedPair which sources have duplicates, where no option says.
-- One does if many of its records clearly prefer a record that has a better partner among them, and are nearly as like it.
CREATE PROCEDURE er_internal.InferGraphDuplicates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Nearly float = 0.6, @Clearly float = 2.5, @LeastShare float = 0.25, @LeastRecords int = 5;

    IF (SELECT Scenario FROM er_internal.GraphJob WHERE JobId = @JobId) <> N'Auto'
        OR (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) = 1
        RETURN;

    WITH Preference AS
    (
        SELECT LeftSourceId AS SourceId, Cosine, LeftChance AS Chance, RightPlace AS PartnersPlace, RightBest AS PartnersBest
        FROM #RankedPair
        WHERE LeftPlace = 1
        UNION ALL
        SELECT RightSourceId, Cosine, RightChance, LeftPlace, LeftBest FROM #RankedPair WHERE RightPlace = 1
    ),
    Tally AS
    (
        SELECT
            SourceId,
            COUNT(CASE WHEN PartnersPlace = 1 THEN 1 END) AS Firsts,
            COUNT(CASE WHEN PartnersPlace > 1 AND Cosine >= @Nearly * PartnersBest AND Cosine >= @Clearly * Chance THEN 1 END) AS Seconds
        FROM Preference
        WHERE Cosine >= 0.3
        GROUP BY SourceId
    )
    UPDATE js
    SET HasDuplicates = IIF(t.Seconds >= @LeastRecords AND t.Seconds >= @LeastShare * t.Firsts, 1, 0)
    FROM er_internal.JobSource AS js
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS o
    LEFT JOIN Tally AS t ON t.SourceId = js.SourceId
    WHERE js.JobId = @JobId AND o.Value = N'Auto';
END;
