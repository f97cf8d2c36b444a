-- Fills the caller's #er_TableColumn with the columns of a temporary table.
CREATE PROCEDURE er_internal.DescribeTempColumns
    @ObjectId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_TableColumn (Position, Name, TypeName)
    SELECT c.column_id, c.name, type.Name
    FROM tempdb.sys.columns AS c
    CROSS APPLY er_internal.ColumnType(c.system_type_id, c.user_type_id, c.graph_type, c.is_hidden, c.is_column_set, c.encryption_type, 0) AS type
    WHERE c.object_id = @ObjectId;
END;
