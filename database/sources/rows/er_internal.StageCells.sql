-- Unpivots a table into the caller's #er_StagedLiteral, in one scan.
CREATE PROCEDURE er_internal.StageCells
    @QuotedName nvarchar(600),
    @IdExpression nvarchar(max),
    @HashExpression nvarchar(max) = NULL, -- Gives each row its hash as one more cell, of predicate 0.
    @SkipsSameHash bit = 0                -- Leaves out the rows that have HasSameHash in #er_StagedRecord.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Cells nvarchar(max) =
    (
        SELECT STRING_AGG(CONCAT(CAST(N'(' AS nvarchar(max)), p.PredicateId, N', ', c.Expression, N')'), N', ')
        FROM #er_StagedPredicate AS p
        JOIN #er_TableColumn AS c ON c.Position = p.Position
    );
    SET @Cells = CONCAT_WS(N', ', @Cells, N'(0, CONVERT(nvarchar(20), ' + @HashExpression + N'))');
    IF @Cells = N''
        RETURN;

    DECLARE @Sql nvarchar(max) = N'
        INSERT #er_StagedLiteral WITH (TABLOCK) (RecordKey, PredicateId, Text, TagId)
        SELECT r.RecordKey, cell.PredicateId, cell.Text, 0
        FROM ' + @QuotedName + N' AS t
        JOIN #er_StagedRecord AS r ON r.RecordId = ' + @IdExpression + IIF(@SkipsSameHash = 0, N'', N' AND r.HasSameHash = 0') + N'
        CROSS APPLY (VALUES ' + @Cells + N') AS cell (PredicateId, Text)
        WHERE cell.Text <> N'''';';
    EXEC sys.sp_executesql @Sql;
END;
