-- Fills er_internal.SameNode with the connected components of owl:sameAs and of shared IRIs.
CREATE PROCEDURE er_internal.GroupSameNodes
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SameLink (RecordKey int NOT NULL, OtherKey int NOT NULL);
    CREATE TABLE #er_SameGroup (RecordKey int NOT NULL PRIMARY KEY, GroupKey int NOT NULL);

    WITH Link AS
    (
        SELECT r.RecordKey, MIN(r.RecordKey) OVER (PARTITION BY r.RecordId) AS OtherKey
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId AND s.Kind = N'Graph'
        JOIN er_internal.Record AS r ON r.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND LEFT(r.RecordId, 2) <> N'_:' AND CHARINDEX(N':', r.RecordId) > 0
        UNION ALL
        SELECT v.RecordKey, v.ObjectKey
        FROM er_internal.JobSource AS js
        JOIN er_internal.VocabularyStatement AS v ON v.SourceId = js.SourceId AND v.Term = N'SameAs'
        WHERE js.JobId = @JobId
    )
    INSERT #er_SameLink (RecordKey, OtherKey)
    SELECT RecordKey, OtherKey FROM Link WHERE RecordKey <> OtherKey
    UNION
    SELECT OtherKey, RecordKey FROM Link WHERE RecordKey <> OtherKey;

    INSERT #er_SameGroup (RecordKey, GroupKey)
    SELECT DISTINCT RecordKey, RecordKey FROM #er_SameLink;

    DECLARE @Changed int = @@ROWCOUNT;

    -- Each group's head takes the least head beside it, and each node then moves to its head's, which halves a long chain.
    WHILE @Changed > 0
    BEGIN
        UPDATE head
        SET GroupKey = beside.GroupKey
        FROM #er_SameGroup AS head
        JOIN
        (
            SELECT own.GroupKey AS HeadKey, MIN(other.GroupKey) AS GroupKey
            FROM #er_SameLink AS l
            JOIN #er_SameGroup AS own ON own.RecordKey = l.RecordKey
            JOIN #er_SameGroup AS other ON other.RecordKey = l.OtherKey
            GROUP BY own.GroupKey
        ) AS beside ON beside.HeadKey = head.RecordKey
        WHERE beside.GroupKey < head.GroupKey;

        SET @Changed = @@ROWCOUNT;

        UPDATE g
        SET GroupKey = head.GroupKey
        FROM #er_SameGroup AS g
        JOIN #er_SameGroup AS head ON head.RecordKey = g.GroupKey
        WHERE head.GroupKey < g.GroupKey;

        SET @Changed += @@ROWCOUNT;
    END;

    INSERT er_internal.SameNode (JobId, RecordKey, GroupKey)
    SELECT @JobId, RecordKey, GroupKey FROM #er_SameGroup;
END;
