-- A record has at most one match in a source without duplicates, so its candidates there share one probability.
-- Two rounds of belief propagation: a rival that has a better partner of its own is no rival.
CREATE PROCEDURE er_internal.LetRivalsCompete
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #Contest
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Odds float NOT NULL,
        -- The record and the other's source, at each end. NULL where that source has duplicates, and so no rivalry.
        FirstSeat bigint NULL,
        SecondSeat bigint NULL
    );

    WITH Ends AS
    (
        SELECT
            s.LeftKey, s.RightKey, s.Odds,
            IIF(a.SourceId < b.SourceId, 1, 0) AS LeftIsFirst,
            IIF(bs.HasDuplicates = 1, NULL, CAST(s.LeftKey AS bigint) * 65536 + bs.Position) AS LeftSeat,
            IIF(sa.HasDuplicates = 1, NULL, CAST(s.RightKey AS bigint) * 65536 + sa.Position) AS RightSeat
        FROM er_internal.PairScore AS s
        JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = s.LeftKey
        JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = s.RightKey
        JOIN er_internal.JobSource AS sa ON sa.JobId = @JobId AND sa.SourceId = a.SourceId
        JOIN er_internal.JobSource AS bs ON bs.JobId = @JobId AND bs.SourceId = b.SourceId
        WHERE s.JobId = @JobId AND s.Odds > 1e-3 AND a.SourceId <> b.SourceId
    )
    INSERT #Contest (LeftKey, RightKey, Odds, FirstSeat, SecondSeat)
    SELECT LeftKey, RightKey, Odds, IIF(LeftIsFirst = 1, LeftSeat, RightSeat), IIF(LeftIsFirst = 1, RightSeat, LeftSeat) FROM Ends;

    WITH Once AS
    (
        SELECT LeftKey, RightKey, Odds, FirstSeat, SecondSeat,
            Odds / (1 + IIF(SecondSeat IS NULL, 0e0, SUM(Odds) OVER (PARTITION BY SecondSeat) - Odds)) AS FirstBid,
            Odds / (1 + IIF(FirstSeat IS NULL, 0e0, SUM(Odds) OVER (PARTITION BY FirstSeat) - Odds)) AS SecondBid
        FROM #Contest
    ),
    Twice AS
    (
        SELECT LeftKey, RightKey,
            Odds / (1 + IIF(FirstSeat IS NULL, 0e0, SUM(FirstBid) OVER (PARTITION BY FirstSeat) - FirstBid))
                 / (1 + IIF(SecondSeat IS NULL, 0e0, SUM(SecondBid) OVER (PARTITION BY SecondSeat) - SecondBid)) AS Odds
        FROM Once
    )
    UPDATE s
    SET Score = ROUND(t.Odds / (1 + t.Odds), 4)
    FROM er_internal.PairScore AS s
    JOIN Twice AS t ON t.LeftKey = s.LeftKey AND t.RightKey = s.RightKey
    WHERE s.JobId = @JobId;
END;
