-- Gives another method the verdicts on duplicates that Context would reach. Training sees too little of a graph to reach them.
-- It works on the temp tables of er_internal.ScoreGraphJob.
CREATE PROCEDURE er_internal.InferDuplicatesByContext
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Likeness (LeftKey int NOT NULL, RightKey int NOT NULL, Likeness float NOT NULL, Score float NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    EXEC er_internal.MeasureCosines @JobId;

    INSERT #er_Likeness (LeftKey, RightKey, Likeness, Score) SELECT LeftKey, RightKey, Cosine, 0 FROM #er_Cosine;
    EXEC er_internal.ScoreLikeness @JobId, @InfersDuplicates = 1;
END;
