-- Replaces the literals of the caller's #er_ChangedRecord by its #er_StagedLiteral, and keeps the dictionary exact.
CREATE PROCEDURE er_internal.StoreLiterals
    @SourceId int,
    @ValueBase bigint
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ReleasedValue (ValueId bigint NOT NULL);

    INSERT #er_ReleasedValue WITH (TABLOCK) (ValueId)
    SELECT DISTINCT t.ValueId
    FROM #er_ChangedRecord AS c
    JOIN er_internal.Triple AS t ON t.SourceId = @SourceId AND t.RecordKey = c.RecordKey;

    DECLARE @Released bigint = ROWCOUNT_BIG();

    IF @Released > 0
        DELETE t
        FROM er_internal.Triple AS t
        JOIN #er_ChangedRecord AS c ON c.RecordKey = t.RecordKey
        WHERE t.SourceId = @SourceId;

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

    IF @Released > 0
        DELETE v
        FROM er_internal.Value AS v
        WHERE v.SourceId = @SourceId
            AND v.ValueId IN
            (
                SELECT r.ValueId
                FROM #er_ReleasedValue AS r
                WHERE NOT EXISTS (SELECT 1 FROM er_internal.Triple AS t WHERE t.SourceId = @SourceId AND t.ValueId = r.ValueId)
            );
END;
