-- The expression that reads a column of the table aliased t as text, the same under any language setting.
-- NULL for a type that holds nothing to match on, such as binary and spatial ones.
CREATE FUNCTION er_internal.ColumnAsText (@Column sysname, @Type sysname)
RETURNS TABLE
AS
RETURN
    SELECT
        CASE
            WHEN @Type IN (N'char', N'varchar', N'nchar', N'nvarchar', N'sysname', N'text', N'ntext', N'xml', N'json',
                           N'bit', N'tinyint', N'smallint', N'int', N'bigint', N'decimal', N'numeric', N'sql_variant')
                THEN N'CONVERT(nvarchar(max), t.' + QUOTENAME(@Column) + N')'
            WHEN @Type = N'uniqueidentifier'
                THEN N'CONVERT(nvarchar(36), t.' + QUOTENAME(@Column) + N')'
            WHEN @Type = N'hierarchyid'
                THEN N'CONVERT(nvarchar(4000), t.' + QUOTENAME(@Column) + N')'
            WHEN @Type IN (N'money', N'smallmoney')
                THEN N'CONVERT(nvarchar(40), CONVERT(decimal(19, 4), t.' + QUOTENAME(@Column) + N'))'
            WHEN @Type = N'float'
                THEN N'er_internal.FloatAsText(t.' + QUOTENAME(@Column) + N', 15)'
            WHEN @Type = N'real'
                THEN N'er_internal.FloatAsText(t.' + QUOTENAME(@Column) + N', 7)'
            WHEN @Type = N'date'
                THEN N'CONVERT(nvarchar(10), t.' + QUOTENAME(@Column) + N', 23)'
            WHEN @Type IN (N'time', N'datetime', N'datetime2', N'smalldatetime', N'datetimeoffset')
                THEN N'CONVERT(nvarchar(40), t.' + QUOTENAME(@Column) + N', 121)'
        END + N' COLLATE Latin1_General_100_BIN2' AS Expression;
