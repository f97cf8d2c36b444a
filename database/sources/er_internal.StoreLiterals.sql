-- Replaces the literals of the caller's #er_ChangedRecord by its #er_StagedLiteral, and keeps the dictionary exact.
CREATE PROCEDURE er_internal.StoreLiterals
    @SourceId int,
    @ValueBase bigint
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE t
    FROM er_internal.Triple AS t
    JOIN #er_ChangedRecord AS c ON c.RecordKey = t.RecordKey
    WHERE t.SourceId = @SourceId;

    DECLARE @Removed bigint = ROWCOUNT_BIG();

    INSERT er_internal.Value (SourceId, ValueId, PredicateId, Text)
    SELECT @SourceId, @ValueBase + ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), s.PredicateId, s.Text
    FROM (SELECT DISTINCT PredicateId, Text, DATALENGTH(Text) AS Bytes FROM #er_StagedLiteral) AS s
    WHERE NOT EXISTS
    (
        SELECT 1
        FROM er_internal.Value AS v
        WHERE v.SourceId = @SourceId AND v.PredicateId = s.PredicateId AND v.Text = s.Text AND DATALENGTH(v.Text) = s.Bytes
    );

    INSERT er_internal.Triple (SourceId, RecordKey, PredicateId, ValueId, TagId)
    SELECT @SourceId, s.RecordKey, s.PredicateId, v.ValueId, s.TagId
    FROM #er_StagedLiteral AS s
    JOIN er_internal.Value AS v
        ON v.SourceId = @SourceId AND v.PredicateId = s.PredicateId AND v.Text = s.Text AND DATALENGTH(v.Text) = DATALENGTH(s.Text);

    IF @Removed > 0
        DELETE v
        FROM er_internal.Value AS v
        WHERE v.SourceId = @SourceId
            AND NOT EXISTS (SELECT 1 FROM er_internal.Triple AS t WHERE t.SourceId = @SourceId AND t.ValueId = v.ValueId);
END;
