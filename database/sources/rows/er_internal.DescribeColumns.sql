-- Fills the caller's #er_TableColumn with the columns of a table that er_internal.FindTable found.
CREATE PROCEDURE er_internal.DescribeColumns
    @ObjectId int,
    @IsTemporary bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- An alias type is read as the type that it stands for; CLR types keep their own names.
    IF @IsTemporary = 1
        EXEC er_internal.DescribeTempColumns @ObjectId;
    ELSE
        INSERT #er_TableColumn (Position, Name, TypeName, KeyPosition)
        SELECT c.column_id, c.name, COALESCE(TYPE_NAME(c.system_type_id), TYPE_NAME(c.user_type_id), N'unknown'), k.key_ordinal
        FROM sys.columns AS c
        LEFT JOIN
        (
            SELECT ic.column_id, ic.key_ordinal
            FROM sys.indexes AS i
            JOIN sys.index_columns AS ic ON ic.object_id = i.object_id AND ic.index_id = i.index_id
            WHERE i.object_id = @ObjectId AND i.is_primary_key = 1 AND ic.key_ordinal > 0
        ) AS k ON k.column_id = c.column_id
        WHERE c.object_id = @ObjectId;

    UPDATE c
    SET Expression = e.Expression
    FROM #er_TableColumn AS c
    CROSS APPLY er_internal.ColumnAsText(c.Name, c.TypeName) AS e;
END;
