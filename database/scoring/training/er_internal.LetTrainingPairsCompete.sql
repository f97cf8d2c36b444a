-- Gives the caller's #er_Contest the odds of a model, and takes its competition one round further.
CREATE PROCEDURE er_internal.LetTrainingPairsCompete
    @Model nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE #er_Pattern SET Odds = er_internal.OddsOfPattern(Pattern, @Model);

    UPDATE c
    SET Odds = p.Odds, SecondBid = IIF(c.Odds = 0, p.Odds, c.SecondBid * p.Odds / NULLIF(c.Odds, 0))
    FROM #er_Contest AS c
    JOIN #er_Pattern AS p ON p.PatternId = c.PatternId;

    EXEC er_internal.SettleContest @Rounds = 1;
END;
