-- Fills the caller's #er_StagedLiteral and #er_StagedHash for the rows of a table that may have changed.
-- Both come from one scan, so that a hash is of these very values even if the table is being edited.
CREATE PROCEDURE er_internal.StageChangedRows
    @QuotedName nvarchar(600),
    @IdExpression nvarchar(max),
    @HashExpression nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM #er_StagedRecord WHERE HasSameHash = 0)
        RETURN;

    EXEC er_internal.StageCells @QuotedName, @IdExpression, @HashExpression;

    -- TRY_CAST, since a plan may convert before it filters.
    INSERT #er_StagedHash WITH (TABLOCK) (RecordKey, ContentHash)
    SELECT RecordKey, TRY_CAST(LEFT(Text, 20) AS bigint) FROM #er_StagedLiteral WHERE PredicateId = 0;

    DELETE #er_StagedLiteral WHERE PredicateId = 0;
END;
