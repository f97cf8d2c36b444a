-- Belief propagation for a one-to-one matching over the caller's #er_Contest: sets each Score from the Odds, where the pairs of
-- a seat exclude each other. A rival with a better partner of its own is no rival. A later call goes on from SecondBid.
CREATE PROCEDURE er_internal.SettleContest
    @Rounds int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Pairs with hardly any odds move nothing, and they are most of the pairs.
    DECLARE @LeastOdds float = 1e-3;

    UPDATE #er_Contest SET Score = 0, SecondBid = 0 WHERE Odds < @LeastOdds;

    WHILE @Rounds > 0
    BEGIN
        WITH First AS
        (
            SELECT
                LeftKey, RightKey, Odds, FirstSeat, SecondSeat,
                Odds / (1 + IIF(SecondSeat IS NULL, 0e0, ABS(SUM(SecondBid) OVER (PARTITION BY SecondSeat) - SecondBid))) AS FirstBid
            FROM #er_Contest
            WHERE Odds >= @LeastOdds
        ),
        Second AS
        (
            SELECT
                LeftKey, RightKey, Odds, FirstBid,
                1 + IIF(FirstSeat IS NULL, 0e0, ABS(SUM(FirstBid) OVER (PARTITION BY FirstSeat) - FirstBid)) AS Rivals
            FROM First
        )
        UPDATE c
        SET SecondBid = s.Odds / s.Rivals, Score = s.FirstBid / (s.FirstBid + s.Rivals)
        FROM #er_Contest AS c
        JOIN Second AS s ON s.LeftKey = c.LeftKey AND s.RightKey = c.RightKey;

        SET @Rounds -= 1;
    END;
END;
