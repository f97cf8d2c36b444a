-- Fills the caller's #er_TableColumn with the columns of a temporary table.
CREATE PROCEDURE er_internal.DescribeTempColumns
    @ObjectId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_TableColumn (Position, Name, TypeName)
    SELECT c.column_id, c.name, COALESCE(TYPE_NAME(c.system_type_id), TYPE_NAME(c.user_type_id), N'unknown')
    FROM tempdb.sys.columns AS c
    WHERE c.object_id = @ObjectId;
END;
