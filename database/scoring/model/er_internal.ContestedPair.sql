-- The candidates across sources that can have rivals, with their ends in the order of their sources.
CREATE VIEW er_internal.ContestedPair
AS
SELECT
    JobId,
    LeftKey,
    RightKey,
    IIF(LeftSourceId < RightSourceId, LeftSeat, RightSeat) AS FirstSeat,
    IIF(LeftSourceId < RightSourceId, RightSeat, LeftSeat) AS SecondSeat
FROM er_internal.CandidateSeat
WHERE LeftSourceId <> RightSourceId AND COALESCE(LeftSeat, RightSeat) IS NOT NULL;
