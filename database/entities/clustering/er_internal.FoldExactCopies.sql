-- Makes linked copies in the caller's #er_ClusterRecord one node: repeating a row neither strengthens nor dilutes its links.
CREATE PROCEDURE er_internal.FoldExactCopies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A record that someone has decided on takes the ordinary route, where decisions are checked.
    WITH Copy AS
    (
        SELECT DISTINCT side.RecordKey, a.SourceId, a.Fingerprint
        FROM #er_ClusterLink AS l
        JOIN #er_ClusterRecord AS a ON a.RecordKey = l.LeftKey
        JOIN #er_ClusterRecord AS b ON b.RecordKey = l.RightKey
        CROSS APPLY (VALUES (l.LeftKey), (l.RightKey)) AS side (RecordKey)
        -- As a plain equality this could be planned as a join, of every copy with every other.
        WHERE IIF(b.Fingerprint = a.Fingerprint AND b.SourceId = a.SourceId, 1, 0) = 1 AND l.Duty = 0 AND a.Fingerprint <> er_internal.Hash(N'')
    ),
    Folded AS
    (
        SELECT c.RecordKey, MIN(c.RecordKey) OVER (PARTITION BY c.SourceId, c.Fingerprint) AS NodeKey
        FROM Copy AS c
        WHERE NOT EXISTS (SELECT 1 FROM er_internal.KnownRecord AS k WHERE k.JobId = @JobId AND k.RecordKey = c.RecordKey)
    )
    UPDATE r SET NodeKey = f.NodeKey FROM #er_ClusterRecord AS r JOIN Folded AS f ON f.RecordKey = r.RecordKey WHERE f.NodeKey <> f.RecordKey;
END;
