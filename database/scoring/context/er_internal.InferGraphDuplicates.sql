-- Decides from the caller's #er_RankedPair which sources have duplicates, where no option says.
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

    DECLARE @Usual float = (SELECT AVG(Likeness) FROM #er_RankedPair WHERE LeftPlace = 1 AND RightPlace = 1 AND Likeness >= @LeastLikeness);

    WITH Preference AS
    (
        SELECT LeftSourceId AS SourceId, Likeness, LeftChance AS Chance, RightPlace AS PartnersPlace, RightBest AS PartnersBest
        FROM #er_RankedPair
        WHERE LeftPlace = 1
        UNION ALL
        SELECT RightSourceId, Likeness, RightChance, LeftPlace, LeftBest FROM #er_RankedPair WHERE RightPlace = 1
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
    INTO #er_DuplicatesVerdict
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS o
    LEFT JOIN Tally AS t ON t.SourceId = js.SourceId
    WHERE js.JobId = @JobId AND o.Value = N'Auto';

    DECLARE @SourcesWith nvarchar(4000), @SourcesWithout nvarchar(4000);

    SELECT
        @SourcesWith = STRING_AGG(CASE WHEN HasDuplicates = 1 THEN CAST(SourceId AS nvarchar(10)) END, N','),
        @SourcesWithout = STRING_AGG(CASE WHEN HasDuplicates = 0 THEN CAST(SourceId AS nvarchar(10)) END, N',')
    FROM #er_DuplicatesVerdict;

    EXEC er_internal.SetDuplicates @JobId, @SourcesWith, @SourcesWithout;

    -- This replaces the verdict of training, which knew nothing of contexts.
    EXEC er_internal.ClearFindings @JobId, @FindingId = N'DuplicatesInferred';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'DuplicatesInferred', N'Info',
        Name + IIF(HasDuplicates = 1, N' has duplicates, so several of its records can match one.', N' is taken to have no duplicates.'),
        CONCAT(N'Against ', Firsts, N' best matches, ', Seconds, N' further records fit the same partners as well. The option Duplicates overrides this.')
    FROM #er_DuplicatesVerdict;
END;
