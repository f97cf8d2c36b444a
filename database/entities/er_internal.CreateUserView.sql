-- Creates a view in a user's schema with the caller's own rights, or replaces one that the same procedure made.
CREATE PROCEDURE er_internal.CreateUserView
    @View nvarchar(4000),
    @MakerSql nvarchar(100), -- The public procedure's name.
    @QuerySql nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Schema sysname = COALESCE(PARSENAME(@View, 2), N'dbo'), @Name sysname = PARSENAME(@View, 1);
    IF @Name IS NULL OR LEFT(@Name, 1) = N'#' OR PARSENAME(@View, 3) IS NOT NULL
        OR SCHEMA_ID(@Schema) IS NULL OR LOWER(@Schema) IN (N'er', N'er_internal')
        EXEC er_internal.Fail 51312, N'@View must be a name in one of your own schemas of this database, not {0}.', @View;

    DECLARE @QuotedName nvarchar(600) = QUOTENAME(@Schema) + N'.' + QUOTENAME(@Name);
    DECLARE @ObjectId int = OBJECT_ID(@QuotedName), @MarkSql nvarchar(200) = N'/* Made by ' + @MakerSql + N'. */';

    IF @ObjectId IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM sys.sql_modules WHERE object_id = @ObjectId AND CHARINDEX(@MarkSql, definition) > 0)
        EXEC er_internal.Fail 51313, N'{0} already exists, and {1} did not make it.', @View, @MakerSql;

    -- ALTER keeps the grants on the view.
    DECLARE @Sql nvarchar(max) = CASE WHEN @ObjectId IS NULL THEN N'CREATE' ELSE N'ALTER' END + N' VIEW ' + @QuotedName + N'
AS
' + @MarkSql + N'
' + @QuerySql;

    EXEC sys.sp_executesql @Sql;
END;
