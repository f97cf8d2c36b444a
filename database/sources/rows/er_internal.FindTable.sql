-- Turns a user's spelling of a table or view into a name that is safe in dynamic SQL.
CREATE PROCEDURE er_internal.FindTable
    @Table nvarchar(4000),
    @QuotedName nvarchar(600) OUTPUT,
    @ObjectId int = NULL OUTPUT,
    @IsTemporary bit = NULL OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Name sysname = PARSENAME(@Table, 1);
    SET @IsTemporary = CASE WHEN LEFT(@Name, 1) = N'#' THEN 1 ELSE 0 END;
    SET @QuotedName = NULL;

    -- Such a name could resolve to one of ER's own temp tables, which would hide the user's.
    IF LOWER(LEFT(@Name, 4)) = N'#er_'
        EXEC er_internal.Fail 51018, N'{0} cannot be read: names that start with #er_ are kept for ER''s own temp tables. Rename it.', @Table;

    IF @IsTemporary = 1
    BEGIN
        SET @ObjectId = OBJECT_ID(N'tempdb..' + QUOTENAME(@Name));
        IF @ObjectId IS NOT NULL
            SET @QuotedName = QUOTENAME(@Name);
    END
    ELSE IF PARSENAME(@Table, 3) <> DB_NAME()
        EXEC er_internal.Fail 51011, N'{0} is in another database. Create a view of it in this one, and pass the view.', @Table;
    ELSE
    BEGIN
        SET @ObjectId = OBJECT_ID(@Table);

        SELECT @QuotedName = QUOTENAME(SCHEMA_NAME(o.schema_id)) + N'.' + QUOTENAME(o.name)
        FROM sys.objects AS o
        WHERE o.object_id = @ObjectId AND o.type IN ('U', 'V');
    END;

    IF @QuotedName IS NULL
        EXEC er_internal.Fail 51010, N'There is no table or view named {0}, or you may not read it.', @Table;
END;
