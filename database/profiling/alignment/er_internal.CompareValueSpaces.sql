-- Fills the caller's #er_AlikeSpace with the terms of different sources whose rows in its #er_ValueSpace are distributed alike:
-- those whose Bhattacharyya coefficient is at least @ShareOfBest of the best that one of them has with the other's source.
CREATE PROCEDURE er_internal.CompareValueSpaces
    @ShareOfBest float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A value that many terms have says little, and would be counted for each two of them.
    DECLARE @MostTerms int = 60, @LeastStrength float = 0.1;

    CREATE TABLE #er_ValueShare (Value bigint NOT NULL, SourceId int NOT NULL, TermId bigint NOT NULL, Root float NOT NULL);

    WITH Counted AS
    (
        SELECT
            Value, SourceId, TermId,
            1e0 * COUNT(*) / SUM(COUNT(*)) OVER (PARTITION BY SourceId, TermId) AS Share,
            COUNT(*) OVER (PARTITION BY Value) AS Terms
        FROM #er_ValueSpace
        GROUP BY Value, SourceId, TermId
    )
    INSERT #er_ValueShare (Value, SourceId, TermId, Root)
    SELECT Value, SourceId, TermId, SQRT(Share) FROM Counted WHERE Terms BETWEEN 2 AND @MostTerms;

    WITH Measured AS
    (
        SELECT a.SourceId, a.TermId, b.SourceId AS OtherSourceId, b.TermId AS OtherId, ROUND(SUM(a.Root * b.Root), 4) AS Strength
        FROM #er_ValueShare AS a
        JOIN #er_ValueShare AS b ON b.Value = a.Value AND b.SourceId <> a.SourceId
        GROUP BY a.SourceId, a.TermId, b.SourceId, b.TermId
    ),
    Ranked AS
    (
        SELECT
            SourceId, TermId, OtherSourceId, OtherId, Strength,
            MAX(Strength) OVER (PARTITION BY SourceId, TermId, OtherSourceId) AS Best,
            MAX(Strength) OVER (PARTITION BY OtherSourceId, OtherId, SourceId) AS OthersBest
        FROM Measured
        WHERE Strength >= @LeastStrength
    )
    INSERT #er_AlikeSpace (SourceId, TermId, OtherSourceId, OtherId, Strength)
    SELECT SourceId, TermId, OtherSourceId, OtherId, Strength
    FROM Ranked
    WHERE Strength >= @ShareOfBest * Best OR Strength >= @ShareOfBest * OthersBest;
END;
