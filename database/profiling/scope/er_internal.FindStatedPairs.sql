-- Fills er_internal.StatedPair. Each node of a group is paired with the first, so that n nodes cost n pairs.
CREATE PROCEDURE er_internal.FindStatedPairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_GroupedNode (RecordKey int NOT NULL PRIMARY KEY, GroupKey int NOT NULL, FirstKey int NOT NULL);

    INSERT #er_GroupedNode (RecordKey, GroupKey, FirstKey)
    SELECT n.RecordKey, COALESCE(s.GroupKey, n.RecordKey), MIN(n.RecordKey) OVER (PARTITION BY COALESCE(s.GroupKey, n.RecordKey))
    FROM er_internal.JobNode AS n
    LEFT JOIN er_internal.SameNode AS s ON s.JobId = n.JobId AND s.RecordKey = n.RecordKey
    WHERE n.JobId = @JobId;

    INSERT er_internal.StatedPair (JobId, LeftKey, RightKey, IsMatch)
    SELECT @JobId, FirstKey, RecordKey, 1 FROM #er_GroupedNode WHERE FirstKey < RecordKey;

    -- The other node may only be named here and described in another graph, so the two are found by their groups.
    WITH Different AS
    (
        SELECT COALESCE(s.GroupKey, v.RecordKey) AS GroupKey, COALESCE(o.GroupKey, v.ObjectKey) AS OtherGroup
        FROM er_internal.JobSource AS js
        JOIN er_internal.VocabularyStatement AS v ON v.SourceId = js.SourceId AND v.Term = N'DifferentFrom'
        LEFT JOIN er_internal.SameNode AS s ON s.JobId = @JobId AND s.RecordKey = v.RecordKey
        LEFT JOIN er_internal.SameNode AS o ON o.JobId = @JobId AND o.RecordKey = v.ObjectKey
        WHERE js.JobId = @JobId
    )
    INSERT er_internal.StatedPair (JobId, LeftKey, RightKey, IsMatch)
    SELECT DISTINCT @JobId, IIF(a.FirstKey < b.FirstKey, a.FirstKey, b.FirstKey), IIF(a.FirstKey < b.FirstKey, b.FirstKey, a.FirstKey), 0
    FROM Different AS d
    JOIN #er_GroupedNode AS a ON a.GroupKey = d.GroupKey
    JOIN #er_GroupedNode AS b ON b.GroupKey = d.OtherGroup
    WHERE d.GroupKey <> d.OtherGroup;
END;
