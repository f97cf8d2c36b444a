-- Stores the job's sample. Pairs are taken evenly from each band of score and closeness, so that the rare kinds are in it:
-- the uncertain, the sure links of unlike records, and the alike records that are no link.
CREATE PROCEDURE er_internal.DrawSample
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @FromEachBand int = 70;

    CREATE TABLE #er_WantedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Pairs int NOT NULL, Score float NOT NULL);
    CREATE TABLE #er_DescribedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    WITH Banded AS
    (
        SELECT s.LeftKey, s.RightKey, s.Score, 100 * CAST(FLOOR(verdict.LogOdds / 2.1) AS int) + s.Closeness / 150 AS Band
        FROM er_internal.PairCloseness AS s
        CROSS APPLY er_internal.Verdict(s.Score) AS verdict
        WHERE s.JobId = @JobId
    ),
    Stride AS
    (
        SELECT Band, CAST(1 + (COUNT_BIG(*) - 1) / @FromEachBand AS int) AS Pairs FROM Banded GROUP BY Band
    )
    INSERT #er_WantedPair (LeftKey, RightKey, Pairs, Score)
    SELECT b.LeftKey, b.RightKey, s.Pairs, b.Score
    FROM Banded AS b
    JOIN Stride AS s ON s.Band = b.Band
    WHERE (CAST(b.LeftKey AS bigint) * 1103515245 + CAST(b.RightKey AS bigint) * 214013) % 1000000007 % s.Pairs = 0
    OPTION (RECOMPILE);

    EXEC er_internal.DescribePairs @JobId;

    INSERT er_internal.SamplePair (JobId, Number, LeftKey, RightKey, Pairs, Vector, UntaughtScore, AppliedScore, Score)
    SELECT @JobId, ROW_NUMBER() OVER (ORDER BY w.LeftKey, w.RightKey), w.LeftKey, w.RightKey, w.Pairs, d.Vector, w.Score, w.Score, w.Score
    FROM #er_WantedPair AS w
    JOIN #er_DescribedPair AS d ON d.LeftKey = w.LeftKey AND d.RightKey = w.RightKey;
END;
