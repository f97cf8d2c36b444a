-- Removes the caller's #er_StaleValue from the golden values, and adds its #er_PublishValue, whose records are in its #er_PublishMember.
CREATE PROCEDURE er_internal.StoreGoldenValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE g
    FROM er_internal.GoldenValue AS g WITH (TABLOCKX)
    JOIN #er_StaleValue AS s ON s.EntityId = g.EntityId AND s.AttributeId = g.AttributeId
    WHERE g.JobId = @JobId;

    INSERT er_internal.GoldenValue WITH (TABLOCKX) (JobId, EntityId, AttributeId, RecordKey, ValueId, SourceId, RecordId, Text)
    SELECT @JobId, p.EntityId, p.AttributeId, p.RecordKey, p.ValueId, m.SourceId, m.RecordId, v.Text
    FROM #er_PublishValue AS p
    JOIN #er_PublishMember AS m ON m.RecordKey = p.RecordKey
    JOIN er_internal.Value AS v ON v.SourceId = m.SourceId AND v.ValueId = p.ValueId;

    EXEC er_internal.NotePublished @JobId;
END;
