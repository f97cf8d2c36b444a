-- Decides from the caller's #RankedPair which sources have duplicates, where no option says.
-- One does if many of its records clearly prefer a record that has a better partner among them, and are nearly as like it
-- as that partner is, and as partners usually are.
CREATE PROCEDURE er_internal.InferGraphDuplicates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Nearly float = 0.45, @Clearly float = 4, @LeastLikeness float = 0.16, @LeastShare float = 0.25, @LeastRecords int = 5;

    IF (SELECT Scenario FROM er_internal.GraphJob WHERE JobId = @JobId) <> N'Auto'
        OR (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) = 1
        RETURN;

    DECLARE @Usual float = (SELECT AVG(Likeness) FROM #RankedPair WHERE LeftPlace = 1 AND RightPlace = 1 AND Likeness >= @LeastLikeness);

    WITH Preference AS
    (
        SELECT LeftSourceId AS SourceId, Likeness, LeftChance AS Chance, RightPlace AS PartnersPlace, RightBest AS PartnersBest
        FROM #RankedPair
        WHERE LeftPlace = 1
        UNION ALL
        SELECT RightSourceId, Likeness, RightChance, LeftPlace, LeftBest FROM #RankedPair WHERE RightPlace = 1
    ),
    Tally AS
    (
        SELECT
            SourceId,
            COUNT(CASE WHEN PartnersPlace = 1 THEN 1 END) AS Firsts,
            COUNT(CASE
                WHEN PartnersPlace > 1 AND Likeness >= @Nearly * PartnersBest AND Likeness >= 0.6 * @Usual AND Likeness >= @Clearly * Chance THEN 1
            END) AS Seconds
        FROM Preference
        WHERE Likeness >= @LeastLikeness
        GROUP BY SourceId
    )
    SELECT
        js.SourceId, s.Name, COALESCE(t.Firsts, 0) AS Firsts, COALESCE(t.Seconds, 0) AS Seconds,
        IIF(t.Seconds >= @LeastRecords AND t.Seconds >= @LeastShare * t.Firsts, 1, 0) AS HasDuplicates
    INTO #DuplicatesVerdict
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS o
    LEFT JOIN Tally AS t ON t.SourceId = js.SourceId
    WHERE js.JobId = @JobId AND o.Value = N'Auto';

    UPDATE js
    SET HasDuplicates = v.HasDuplicates
    FROM er_internal.JobSource AS js
    JOIN #DuplicatesVerdict AS v ON v.SourceId = js.SourceId
    WHERE js.JobId = @JobId;

    -- This replaces the verdict of training, which knew nothing of contexts.
    DELETE er_internal.Finding WHERE JobId = @JobId AND FindingId = N'DuplicatesInferred';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'DuplicatesInferred', N'Info',
        Name + IIF(HasDuplicates = 1, N' has duplicates, so several of its records can match one.', N' is taken to have no duplicates.'),
        CONCAT(N'Against ', Firsts, N' best matches, ', Seconds, N' further records fit the same partners as well. The option Duplicates overrides this.')
    FROM #DuplicatesVerdict;
END;
