-- Carries matches along relations, and then makes the Prior of the caller's #er_Variable weigh matched neighbours beside values.
-- Each pass builds on the best guesses of the one before, however faint: where names are in two languages, few are certain.
CREATE PROCEDURE er_internal.SpreadMatches
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Evidence
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, VariableId int NOT NULL, FirstSeat bigint NULL, SecondSeat bigint NULL,
        -- The cosines of the two records' values, and of their matched neighbours.
        Cosine float NOT NULL, Agreement float NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );
    CREATE TABLE #er_Likeness (LeftKey int NOT NULL, RightKey int NOT NULL, Likeness float NOT NULL, Score float NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    DECLARE @MostPasses int = 12, @LeastGrowth float = 1.03, @Firm float = 0.4, @Hopeless float = 0.01;
    DECLARE @Pass int = 0, @Before int = 0, @After int = 0, @LastOriginal int = (SELECT MAX(VariableId) FROM #er_Variable);

    WHILE @Pass < 2 OR (@Pass < @MostPasses AND @After > @LeastGrowth * @Before)
    BEGIN
        DELETE #er_Variable WHERE VariableId > @LastOriginal AND Truth < @Hopeless;

        EXEC er_internal.FollowMatches @JobId;
        EXEC er_internal.GuessMatches @JobId;

        SELECT @Pass += 1, @Before = @After;
        SELECT @After = COUNT(*)
        FROM #er_Evidence AS e
        JOIN #er_Variable AS v ON v.VariableId = e.VariableId
        WHERE v.Truth >= 0.5 AND e.Cosine + e.Agreement >= @Firm;
    END;

    INSERT #er_Likeness (LeftKey, RightKey, Likeness, Score) SELECT LeftKey, RightKey, Cosine + Agreement, 0 FROM #er_Evidence;
    EXEC er_internal.ScoreLikeness @JobId, @InfersDuplicates = 0;

    UPDATE v
    SET Prior = l.Score, Similarity = IIF(l.Score > e.Cosine, l.Score, e.Cosine), Truth = IIF(v.IsFixed = 1, v.Truth, l.Score)
    FROM #er_Variable AS v
    JOIN #er_Evidence AS e ON e.LeftKey = v.LeftKey AND e.RightKey = v.RightKey
    JOIN #er_Likeness AS l ON l.LeftKey = v.LeftKey AND l.RightKey = v.RightKey;
END;
