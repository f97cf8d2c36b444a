-- A record has at most one match in a source without duplicates, so its candidates there share one probability.
CREATE PROCEDURE er_internal.LetRivalsCompete
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) = 1
        RETURN;

    CREATE TABLE #er_Contest
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstSeat bigint NULL, SecondSeat bigint NULL,
        Odds float NOT NULL, SecondBid float NOT NULL, Score float NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    INSERT #er_Contest (LeftKey, RightKey, FirstSeat, SecondSeat, Odds, SecondBid, Score)
    SELECT s.LeftKey, s.RightKey, c.FirstSeat, c.SecondSeat, s.Odds, s.Odds, 0
    FROM er_internal.PairScore AS s
    JOIN er_internal.ContestedPair AS c ON c.JobId = @JobId AND c.LeftKey = s.LeftKey AND c.RightKey = s.RightKey
    WHERE s.JobId = @JobId AND s.Odds > 1e-3;

    EXEC er_internal.SettleContest @Rounds = 6;

    UPDATE s
    SET Score = ROUND(c.Score, 4), UntaughtScore = NULL
    FROM er_internal.PairScore AS s
    JOIN #er_Contest AS c ON c.LeftKey = s.LeftKey AND c.RightKey = s.RightKey
    WHERE s.JobId = @JobId;
END;
