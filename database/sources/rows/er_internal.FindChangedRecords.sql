-- Adds to the caller's #er_ChangedRecord the records that are new, gone, or whose literals differ from the stored ones, and leaves
-- only theirs in its #er_StagedLiteral. A hash can differ for the same literals, as when an empty column is added or none was
-- stored, so those records alone are compared value by value.
CREATE PROCEDURE er_internal.FindChangedRecords
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ChangedRecord (RecordKey)
    SELECT RecordKey FROM #er_StagedRecord WHERE IsNew = 1;

    IF NOT EXISTS (SELECT 1 FROM er_internal.Record WHERE SourceId = @SourceId)
        RETURN;

    INSERT #er_ChangedRecord (RecordKey)
    SELECT r.RecordKey
    FROM er_internal.Record AS r
    WHERE r.SourceId = @SourceId
        AND NOT EXISTS (SELECT 1 FROM #er_StagedRecord AS s WHERE s.RecordKey = r.RecordKey)
        AND NOT EXISTS (SELECT 1 FROM #er_ChangedRecord AS c WHERE c.RecordKey = r.RecordKey);

    CREATE TABLE #er_DoubtfulRecord (RecordKey int NOT NULL PRIMARY KEY);

    INSERT #er_DoubtfulRecord (RecordKey)
    SELECT s.RecordKey
    FROM #er_StagedRecord AS s
    WHERE s.HasSameHash = 0 AND NOT EXISTS (SELECT 1 FROM #er_ChangedRecord AS c WHERE c.RecordKey = s.RecordKey);

    IF @@ROWCOUNT > 0
    BEGIN
        -- A literal that is on both sides occurs twice. DATALENGTH tells apart texts that differ in trailing spaces.
        INSERT #er_ChangedRecord (RecordKey)
        SELECT DISTINCT literal.RecordKey
        FROM
        (
            SELECT l.RecordKey, l.PredicateId, l.Text, l.TagId
            FROM #er_DoubtfulRecord AS d
            JOIN #er_StagedLiteral AS l ON l.RecordKey = d.RecordKey
            UNION ALL
            SELECT t.RecordKey, t.PredicateId, v.Text, t.TagId
            FROM #er_DoubtfulRecord AS d
            JOIN er_internal.Triple AS t ON t.SourceId = @SourceId AND t.RecordKey = d.RecordKey
            JOIN er_internal.Value AS v ON v.SourceId = @SourceId AND v.ValueId = t.ValueId
        ) AS literal
        GROUP BY literal.RecordKey, literal.PredicateId, literal.Text, DATALENGTH(literal.Text), literal.TagId
        HAVING COUNT(*) = 1
        OPTION (RECOMPILE);

        -- The rest hold what was read, so its hash is theirs whatever becomes of this load.
        UPDATE r
        SET ContentHash = s.ContentHash
        FROM er_internal.Record AS r
        JOIN #er_DoubtfulRecord AS d ON d.RecordKey = r.RecordKey
        JOIN #er_StagedRecord AS s ON s.RecordKey = d.RecordKey
        WHERE r.SourceId = @SourceId AND NOT EXISTS (SELECT 1 FROM #er_ChangedRecord AS c WHERE c.RecordKey = r.RecordKey);
    END;

    DELETE l
    FROM #er_StagedLiteral AS l
    WHERE NOT EXISTS (SELECT 1 FROM #er_ChangedRecord AS c WHERE c.RecordKey = l.RecordKey);
END;
