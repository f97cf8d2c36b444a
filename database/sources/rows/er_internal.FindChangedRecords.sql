-- Adds to the caller's #er_ChangedRecord the records that are new, gone, or whose literals differ from the stored ones.
CREATE PROCEDURE er_internal.FindChangedRecords
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ChangedRecord (RecordKey)
    SELECT RecordKey FROM #er_StagedRecord WHERE IsNew = 1;

    IF NOT EXISTS (SELECT 1 FROM er_internal.Record WHERE SourceId = @SourceId)
        RETURN;

    -- A literal that is on both sides occurs twice. DATALENGTH tells apart texts that differ in trailing spaces.
    INSERT #er_ChangedRecord (RecordKey)
    SELECT literal.RecordKey
    FROM
    (
        SELECT RecordKey, PredicateId, Text, TagId FROM #er_StagedLiteral
        UNION ALL
        SELECT t.RecordKey, t.PredicateId, v.Text, t.TagId
        FROM er_internal.Triple AS t
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        WHERE t.SourceId = @SourceId
    ) AS literal
    GROUP BY literal.RecordKey, literal.PredicateId, literal.Text, DATALENGTH(literal.Text), literal.TagId
    HAVING COUNT(*) = 1
    UNION
    SELECT r.RecordKey
    FROM er_internal.Record AS r
    WHERE r.SourceId = @SourceId AND NOT EXISTS (SELECT 1 FROM #er_StagedRecord AS s WHERE s.RecordKey = r.RecordKey)
    EXCEPT
    SELECT RecordKey FROM #er_ChangedRecord;

    DELETE l
    FROM #er_StagedLiteral AS l
    WHERE NOT EXISTS (SELECT 1 FROM #er_ChangedRecord AS c WHERE c.RecordKey = l.RecordKey);
END;
