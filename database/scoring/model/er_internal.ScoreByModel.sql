-- Scores by the job's Fellegi-Sunter model the candidates that have no score yet.
CREATE PROCEDURE er_internal.ScoreByModel
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_PairPattern (LeftKey int NOT NULL, RightKey int NOT NULL, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_Pattern (PatternId int NOT NULL PRIMARY KEY, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_PatternOdds (PatternId int NOT NULL PRIMARY KEY, Odds float NOT NULL, Penalty float NULL);

    DECLARE @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId);

    INSERT #er_PairPattern WITH (TABLOCK) (LeftKey, RightKey, Pattern)
    SELECT c.LeftKey, c.RightKey, er_internal.ComparePair(a.Packed, b.Packed, @Layout)
    FROM er_internal.CandidatePair AS c
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = c.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = c.RightKey
    WHERE c.JobId = @JobId
        AND @Batch IN (1, a.Batch, b.Batch)
        AND NOT EXISTS (SELECT 1 FROM er_internal.PairScore AS s WHERE s.JobId = @JobId AND s.LeftKey = c.LeftKey AND s.RightKey = c.RightKey)
    OPTION (RECOMPILE);

    INSERT #er_Pattern (PatternId, Pattern)
    SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), Pattern FROM #er_PairPattern GROUP BY Pattern;

    EXEC er_internal.ScorePatterns @JobId;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score, Odds, IsBarred)
    SELECT @JobId, c.LeftKey, c.RightKey, ROUND(o.Odds / (1 + o.Odds), 6), o.Odds, CASE WHEN o.Penalty < 0 THEN 1 END
    FROM #er_PairPattern AS c
    JOIN #er_Pattern AS p ON p.Pattern = c.Pattern
    JOIN #er_PatternOdds AS o ON o.PatternId = p.PatternId;
END;
