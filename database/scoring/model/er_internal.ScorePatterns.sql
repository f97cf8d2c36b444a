-- Fills the caller's #er_PatternOdds with the odds of a match for each row of its #er_Pattern (PatternId, Pattern).
CREATE PROCEDURE er_internal.ScorePatterns
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Model nvarchar(4000) = (SELECT Model FROM er_internal.PackedModel(@JobId));

    INSERT #er_PatternOdds (PatternId, Odds, Penalty)
    SELECT PatternId, er_internal.OddsOfPattern(Pattern, @Model), IIF(er_internal.IsToldApart(Pattern, @Model) = 1, -7, 0) FROM #er_Pattern;
END;
