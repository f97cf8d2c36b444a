-- Reads a table's ids into the caller's #er_StagedId, with its rows' hashes if it is told how, and refuses bad ones.
CREATE PROCEDURE er_internal.StageRowIds
    @Table nvarchar(4000),
    @QuotedName nvarchar(600),
    @IdExpression nvarchar(max),
    @HashExpression nvarchar(max) = NULL
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- One character more than an id may have, so that a long one is noticed instead of cut.
    DECLARE @Sql nvarchar(max) = CONCAT(
        N'INSERT #er_StagedId WITH (TABLOCK) (RecordId', CASE WHEN @HashExpression IS NOT NULL THEN N', ContentHash' END,
        N') SELECT LEFT(', @IdExpression, N', 801)', N', ' + @HashExpression, N' FROM ', @QuotedName, N' AS t;');
    EXEC sys.sp_executesql @Sql;

    IF EXISTS (SELECT 1 FROM #er_StagedId WHERE RecordId IS NULL)
        EXEC er_internal.Fail 51015, N'{0} has a row whose id is NULL.', @Table;

    DECLARE @BadId nvarchar(801) = (SELECT MIN(RecordId) FROM #er_StagedId WHERE LEN(RecordId) > 800);
    IF @BadId IS NOT NULL
        EXEC er_internal.Fail 51016, N'{0} has an id of more than 800 characters: {1}.', @Table, @BadId;

    SET @BadId = (SELECT MIN(r.RecordId) FROM (SELECT RecordId FROM #er_StagedId GROUP BY RecordId HAVING COUNT_BIG(*) > 1) AS r);
    IF @BadId IS NOT NULL
        EXEC er_internal.Fail 51017, N'{0} has more than one row with the id {1}.', @Table, @BadId;
END;
