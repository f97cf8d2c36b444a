-- The E step: shares each pattern's pairs among the classes by the caller's #er_ClassOdds, into its #er_ClassPairs.
-- Candidates in its #er_Contest compete, so the losers teach the lookalike classes what a near miss looks like.
CREATE PROCEDURE er_internal.ShareOutPairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_MatchOdds (PatternId int NOT NULL PRIMARY KEY, Odds float NOT NULL, MatchOdds float NOT NULL, OtherOdds float NOT NULL);

    INSERT #er_MatchOdds (PatternId, Odds, MatchOdds, OtherOdds)
    SELECT raw.PatternId, tamed.Odds, raw.Odds, raw.OtherOdds
    FROM
    (
        SELECT o.PatternId, SUM(IIF(k.IsMatch = 1, o.Odds, 0e0)) AS Odds, 1 + SUM(IIF(k.IsMatch = 1, 0e0, o.Odds)) AS OtherOdds
        FROM #er_ClassOdds AS o
        JOIN er_internal.ModelClass AS k ON k.JobId = @JobId AND k.ClassId = o.ClassId
        GROUP BY o.PatternId
    ) AS raw
    CROSS APPLY er_internal.TamedOdds(LOG(raw.Odds) - LOG(raw.OtherOdds)) AS tamed;

    IF EXISTS (SELECT 1 FROM #er_Contest)
    BEGIN
        UPDATE c
        SET Odds = m.Odds, SecondBid = IIF(c.Odds = 0, m.Odds, c.SecondBid * m.Odds / NULLIF(c.Odds, 0))
        FROM #er_Contest AS c
        JOIN #er_MatchOdds AS m ON m.PatternId = c.PatternId;

        EXEC er_internal.SettleContest @Rounds = 1;
    END;

    TRUNCATE TABLE #er_ClassPairs;

    WITH Contested AS
    (
        SELECT PatternId, COUNT(*) AS Pairs, SUM(CAST(1e6 * Score AS bigint)) / 1e6 AS Matches FROM #er_Contest GROUP BY PatternId
    ),
    Shared AS
    (
        SELECT p.PatternId, p.Pairs, m.MatchOdds, m.OtherOdds,
            COALESCE(c.Matches, 0) + (p.Pairs - COALESCE(c.Pairs, 0)) * m.Odds / (1 + m.Odds) AS Matches
        FROM #er_Pattern AS p
        JOIN #er_MatchOdds AS m ON m.PatternId = p.PatternId
        LEFT JOIN Contested AS c ON c.PatternId = p.PatternId
    )
    INSERT #er_ClassPairs (PatternId, ClassId, Millionths)
    SELECT o.PatternId, o.ClassId, share.Millionths
    FROM #er_ClassOdds AS o
    JOIN Shared AS s ON s.PatternId = o.PatternId
    JOIN er_internal.ModelClass AS k ON k.JobId = @JobId AND k.ClassId = o.ClassId
    CROSS APPLY
    (
        SELECT CAST(1e6 * o.Odds * IIF(k.IsMatch = 1, s.Matches / s.MatchOdds, (s.Pairs - s.Matches) / s.OtherOdds) AS bigint) AS Millionths
    ) AS share
    WHERE share.Millionths >= 100;
END;
