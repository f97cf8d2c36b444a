-- Stores what only a graph has, from the caller's #er_StagedRelation, #er_StagedTag and #er_StagedLongIri, for its #er_ChangedRecord.
CREATE PROCEDURE er_internal.StoreGraph
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.Relation (SourceId, RecordKey, PredicateId, ObjectKey, TagId)
    SELECT @SourceId, s.RecordKey, s.PredicateId, s.ObjectKey, s.TagId
    FROM #er_StagedRelation AS s
    JOIN #er_ChangedRecord AS c ON c.RecordKey = s.RecordKey;

    INSERT er_internal.Tag (SourceId, TagId, Language, Datatype, Graph)
    SELECT @SourceId, TagId, Language, Datatype, Graph FROM #er_StagedTag WHERE TagId > 0;

    INSERT er_internal.LongIri (SourceId, RecordKey, Iri)
    SELECT @SourceId, r.RecordKey, l.Iri FROM #er_StagedLongIri AS l JOIN #er_StagedRecord AS r ON r.RecordId = l.RecordId;
END;
