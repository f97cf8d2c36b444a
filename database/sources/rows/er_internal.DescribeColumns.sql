-- Fills the caller's #er_TableColumn with the columns of a table that er_internal.FindTable found.
CREATE PROCEDURE er_internal.DescribeColumns
    @ObjectId int,
    @IsTemporary bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- SQL Server 2022 grants UNMASK column by column. Earlier versions give NULL for that, and know only the database's.
    DECLARE @QuotedTable nvarchar(600) = QUOTENAME(OBJECT_SCHEMA_NAME(@ObjectId)) + N'.' + QUOTENAME(OBJECT_NAME(@ObjectId));

    IF @IsTemporary = 1
        EXEC er_internal.DescribeTempColumns @ObjectId;
    ELSE
        INSERT #er_TableColumn (Position, Name, TypeName, KeyPosition)
        SELECT c.column_id, c.name, type.Name, k.key_ordinal
        FROM sys.columns AS c
        CROSS APPLY
        (
            SELECT
                CASE
                    WHEN c.is_masked = 0 THEN 0
                    ELSE 1 - COALESCE(
                        HAS_PERMS_BY_NAME(@QuotedTable, N'OBJECT', N'UNMASK', QUOTENAME(c.name), N'COLUMN'),
                        HAS_PERMS_BY_NAME(QUOTENAME(DB_NAME()), N'DATABASE', N'UNMASK'),
                        0)
                END AS IsRead
        ) AS mask
        CROSS APPLY er_internal.ColumnType(
            c.system_type_id, c.user_type_id, c.graph_type, c.is_hidden, c.is_column_set, c.encryption_type, mask.IsRead) AS type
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
