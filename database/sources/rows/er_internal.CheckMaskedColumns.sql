-- Refuses a table in the caller's #er_TableColumn that would be read through a mask: masked values look alike, and would match.
-- A caller who sees the real values is told that ER's copy of them has no mask.
CREATE PROCEDURE er_internal.CheckMaskedColumns
    @Table nvarchar(4000),
    @ObjectId int
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Masked nvarchar(128), @Unmasked nvarchar(128);

    SELECT @Masked = MIN(CASE WHEN t.TypeName = N'masked' THEN t.Name END), @Unmasked = MIN(t.Name)
    FROM #er_TableColumn AS t
    JOIN sys.columns AS c ON c.column_id = t.Position
    WHERE c.object_id = @ObjectId AND c.is_masked = 1;

    IF @Masked IS NOT NULL
        EXEC er_internal.Fail 51750,
            N'The column {1} of {0} is masked for you. Ask for the UNMASK permission, or pass a view that leaves it out.', @Table, @Masked;

    DECLARE @Message nvarchar(max) = CONCAT(
        @Table, N' has masked columns, such as ', @Unmasked, N'. Whoever may read ER''s results will see their real values.');
    IF @Unmasked IS NOT NULL
        EXEC er_internal.Say @Message;
END;
