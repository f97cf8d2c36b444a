-- Fills the caller's #er_RecordColumn with the columns of a source's own table, and its #er_RecordFrom with a join to er.EntityRecords as e.
-- A row that was added since the last run is in the view, without an entity.
CREATE PROCEDURE er_internal.JoinRecordsToTable
    @Source nvarchar(128),
    @EntitiesSql nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Table nvarchar(4000), @IdColumn nvarchar(4000), @QuotedName nvarchar(600), @ObjectId int, @IdExpression nvarchar(4000);
    SELECT @Table = TableName, @IdColumn = IdColumn FROM er.SourceTables WHERE Source = @Source;

    EXEC er_internal.DescribeRowId @Table, @IdColumn, @QuotedName OUTPUT, @ObjectId OUTPUT, @IdExpression OUTPUT;

    INSERT #er_RecordColumn (Place, Name, Expression)
    SELECT c.column_id, c.name, N't.' + QUOTENAME(c.name)
    FROM sys.columns AS c
    -- It has no row for a column that cannot be selected, or that repeats others.
    CROSS APPLY er_internal.ColumnType(c.system_type_id, c.user_type_id, c.graph_type, c.is_hidden, c.is_column_set, c.encryption_type, 0) AS usable
    WHERE c.object_id = @ObjectId;

    INSERT #er_RecordFrom (FromSql)
    SELECT N'FROM ' + @QuotedName + N' AS t
LEFT JOIN er.EntityRecords AS e ON ' + @EntitiesSql + N' AND e.RecordId = CAST(' + @IdExpression + N' AS nvarchar(800));';
END;
