-- Kim's belief-based strategy: a pair stays if its Dempster-Shafer mass for link exceeds that for unlink.
-- Pairs that had no scores are scored by their belief in a link.
CREATE PROCEDURE er_internal.Strategy_Belief
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_KeyVerdict (LeftKey int NOT NULL, RightKey int NOT NULL, Agrees int NOT NULL, Reliability float NULL);
    CREATE TABLE #er_Mass
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Link float NOT NULL,
        Unlink float NOT NULL,
        Conflict float NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    DECLARE @Rule nvarchar(10), @Reliability float, @HadScores bit, @Keys int;

    SELECT @Rule = Combination, @Reliability = Reliability, @HadScores = HadScores
    FROM er_internal.StrategyCall
    WHERE JobId = @JobId AND CallNumber = @CallNumber;

    IF @Rule = N'Score' AND @HadScores = 0
        EXEC er_internal.Fail 51122, N'The rule Score needs scores. Run er.Score first.';

    -- Scores from er.Score say more than exact agreement does, unless the user has named the keys to go by.
    SET @Rule = COALESCE(@Rule,
        CASE
            WHEN @HadScores = 0 OR EXISTS (SELECT 1 FROM er_internal.MatchingKey WHERE JobId = @JobId) THEN N'Kim'
            WHEN EXISTS (SELECT 1 FROM er_internal.StrategyCall WHERE JobId = @JobId AND CallNumber < @CallNumber AND GivesScores = 1)
                THEN N'Kim'
            ELSE N'Score'
        END);

    EXEC er_internal.CompareMatchingKeys @JobId, @Keys OUTPUT;

    IF @Rule IN (N'Dempster', N'Yager')
        EXEC er_internal.CombineEvidence @Rule, @Reliability;
    ELSE
        EXEC er_internal.ShareOutMass @JobId, @Rule, @Keys;

    EXEC er_internal.StoreBeliefs @JobId;

    IF @HadScores = 0
    BEGIN
        EXEC er_internal.ClearScores @JobId;

        INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
        SELECT JobId, LeftKey, RightKey, Link FROM er_internal.PairBelief WHERE JobId = @JobId;
    END;

    INSERT er_internal.DroppedPair (JobId, LeftKey, RightKey, DroppedBy)
    SELECT p.JobId, p.LeftKey, p.RightKey, N'Belief'
    FROM er_internal.KeptPair AS p
    JOIN er_internal.PairBelief AS b ON b.JobId = p.JobId AND b.LeftKey = p.LeftKey AND b.RightKey = p.RightKey
    WHERE p.JobId = @JobId AND b.Link <= b.Unlink;

    UPDATE er_internal.StrategyCall
    SET GivesScores = CASE WHEN @HadScores = 1 THEN 0 ELSE 1 END, DecidesLinks = 1
    WHERE JobId = @JobId AND CallNumber = @CallNumber;
END;
