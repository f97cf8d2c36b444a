-- Fills the caller's #er_StagedLiteral for the rows of a table that may have changed. With a @HashExpression, it also gives them
-- their hashes in its #er_StagedRecord from the same scan, so that a hash is of these very values even if the table is being edited.
CREATE PROCEDURE er_internal.StageChangedRows
    @QuotedName nvarchar(600),
    @IdExpression nvarchar(max),
    @HashExpression nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM #er_StagedRecord WHERE HasSameHash = 0)
        RETURN;

    EXEC er_internal.StageCells @QuotedName, @IdExpression, @HashExpression, @SkipsSameHash = 1;

    IF @HashExpression IS NULL
        RETURN;

    -- TRY_CAST, since a plan may convert before it filters.
    UPDATE r
    SET ContentHash = TRY_CAST(LEFT(l.Text, 20) AS bigint)
    FROM #er_StagedRecord AS r
    LEFT JOIN #er_StagedLiteral AS l ON l.RecordKey = r.RecordKey AND l.PredicateId = 0
    WHERE r.HasSameHash = 0;

    DELETE #er_StagedLiteral WHERE PredicateId = 0;
END;
