-- In words, what the likeness of names and people's answers did to a scored pair. NULL when they did nothing.
CREATE FUNCTION er_internal.LikenessAccount (@JobId int, @LeftKey int, @RightKey int)
RETURNS TABLE
AS
RETURN
SELECT NULLIF(CONCAT(
    CASE WHEN s.Likeness IS NOT NULL THEN CONCAT(N' Names lead this job, and theirs are ', IIF(s.Likeness > 1000, 100, s.Likeness / 10), N'% alike.') END,
    CASE WHEN ABS(LOG((s.Odds + 1e-22) / (s.ModelOdds + 1e-22), 2)) >= 0.05
        THEN CONCAT(N' Likeness and the lead over rivals add ', er_internal.FloatAsText(ROUND(LOG((s.Odds + 1e-22) / (s.ModelOdds + 1e-22), 2), 1), 4),
            N' bits to the columns'' weights.') END,
    CASE WHEN s.Odds / (1 + s.Odds) - COALESCE(s.UntaughtScore, s.Score) >= 0.01
        THEN CONCAT(N' Without rivals they would score ', er_internal.FloatAsText(ROUND(s.Odds / (1 + s.Odds), 3), 4), N'.') END,
    CASE WHEN ABS(s.UntaughtScore - s.Score) >= 0.001
        THEN CONCAT(N' Before what answers taught, the score was ', er_internal.FloatAsText(ROUND(s.UntaughtScore, 3), 4), N'.') END), N'') AS Account
FROM er_internal.PairScore AS s
WHERE s.JobId = @JobId AND s.LeftKey = IIF(@LeftKey < @RightKey, @LeftKey, @RightKey) AND s.RightKey = IIF(@LeftKey < @RightKey, @RightKey, @LeftKey);
