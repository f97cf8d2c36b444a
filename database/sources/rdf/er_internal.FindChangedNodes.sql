-- Fills the caller's #er_ChangedRecord with the nodes whose relations in its #er_StagedRelation differ from the stored ones.
CREATE PROCEDURE er_internal.FindChangedNodes
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ChangedRecord (RecordKey)
    SELECT DISTINCT edge.RecordKey
    FROM
    (
        SELECT RecordKey, PredicateId, ObjectKey, TagId FROM #er_StagedRelation
        UNION ALL
        SELECT RecordKey, PredicateId, ObjectKey, TagId FROM er_internal.Relation WHERE SourceId = @SourceId
    ) AS edge
    WHERE NOT EXISTS (SELECT 1 FROM #er_StagedRecord AS s WHERE s.RecordKey = edge.RecordKey AND s.IsNew = 1)
    GROUP BY edge.RecordKey, edge.PredicateId, edge.ObjectKey, edge.TagId
    HAVING COUNT(*) = 1;
END;
