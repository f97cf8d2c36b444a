-- Makes variables of the records that are related to matched nodes, by the caller's #er_Neighbour and #er_Support.
CREATE PROCEDURE er_internal.ProposeByNeighbours
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @WidestFan int = 20, @Nearest int = 3, @LeastAgreement float = 0.05;

    WITH Narrow AS
    (
        SELECT RecordKey, NodeKey, MAX(Share) AS Share FROM #er_Neighbour WHERE Fan <= @WidestFan GROUP BY RecordKey, NodeKey
    ),
    Meeting AS
    (
        SELECT a.RecordKey, b.RecordKey AS OtherKey, a.Share * s.Truth * b.Share AS Agreement
        FROM Narrow AS a
        JOIN #er_Support AS s ON s.NodeKey = a.NodeKey
        JOIN Narrow AS b ON b.NodeKey = s.OtherKey
        WHERE a.RecordKey <> b.RecordKey
    ),
    Ranked AS
    (
        SELECT
            m.RecordKey, m.OtherKey,
            ROW_NUMBER() OVER (PARTITION BY m.RecordKey ORDER BY ROUND(SUM(m.Agreement), 6) DESC, m.OtherKey) AS Place
        FROM Meeting AS m
        GROUP BY m.RecordKey, m.OtherKey
        HAVING ROUND(SUM(m.Agreement), 6) >= @LeastAgreement
    )
    INSERT #er_Proposal (RecordKey, OtherKey)
    SELECT p.RecordKey, p.OtherKey
    FROM Ranked AS p
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = p.RecordKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = p.OtherKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = a.SourceId
    WHERE p.Place <= @Nearest AND (a.SourceId <> b.SourceId OR js.HasDuplicates = 1);

    -- Rule 5 needs the third side of a triangle to be a variable.
    INSERT #er_Proposal (RecordKey, OtherKey)
    SELECT c.LeftKey, c.RightKey
    FROM #er_Support AS a
    JOIN #er_Support AS b ON b.NodeKey = a.NodeKey AND b.OtherKey > a.OtherKey
    JOIN er_internal.CandidatePair AS c ON c.JobId = @JobId AND c.LeftKey = a.OtherKey AND c.RightKey = b.OtherKey;

    EXEC er_internal.AddVariables @JobId;
END;
