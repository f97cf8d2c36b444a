-- Fills er_internal.JobNode: the instances of the option Type, or else all of a graph's own IRIs.
CREATE PROCEDURE er_internal.ChooseNodes
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_WantedClass (SourceId int NOT NULL, ClassKey int NOT NULL);
    CREATE TABLE #er_UntypedNode (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, Namespace nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL, IsSubject bit NOT NULL);

    EXEC er_internal.FindWantedClasses @JobId;

    INSERT er_internal.JobNode (JobId, RecordKey)
    SELECT DISTINCT @JobId, n.RecordKey
    FROM er_internal.NodeClass AS n
    JOIN #er_WantedClass AS w ON w.ClassKey = n.ClassKey
    WHERE n.JobId = @JobId;

    INSERT #er_UntypedNode (RecordKey, SourceId, Namespace, IsSubject)
    SELECT
        r.RecordKey,
        r.SourceId,
        LEFT(r.RecordId, LEN(r.RecordId) - LEN(local.Name)),
        CASE
            WHEN EXISTS (SELECT 1 FROM er_internal.Triple AS t WHERE t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey) THEN 1
            WHEN EXISTS (SELECT 1 FROM er_internal.Relation AS e WHERE e.SourceId = r.SourceId AND e.RecordKey = r.RecordKey) THEN 1
            ELSE 0
        END
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId AND s.Kind = N'Graph'
    JOIN er_internal.Record AS r ON r.SourceId = js.SourceId
    CROSS APPLY er_internal.LocalName(r.RecordId) AS local
    WHERE js.JobId = @JobId AND LEFT(r.RecordId, 2) <> N'_:' AND js.SourceId NOT IN (SELECT SourceId FROM #er_WantedClass);

    -- An IRI that is only ever an object is the graph's own if it is named like its subjects; otherwise it is a mere value.
    INSERT er_internal.JobNode (JobId, RecordKey)
    SELECT @JobId, n.RecordKey
    FROM #er_UntypedNode AS n
    JOIN (SELECT DISTINCT SourceId, Namespace FROM #er_UntypedNode WHERE IsSubject = 1) AS own
        ON own.SourceId = n.SourceId AND own.Namespace = n.Namespace
    WHERE n.IsSubject = 0 AND EXISTS (SELECT 1 FROM er_internal.Edge AS e WHERE e.SourceId = n.SourceId AND e.ObjectKey = n.RecordKey)
    UNION ALL
    SELECT @JobId, RecordKey FROM #er_UntypedNode WHERE IsSubject = 1;
END;
