-- Records and announces the columns of the caller's #er_TableColumn that could not be read as text.
CREATE PROCEDURE er_internal.ReportSkippedColumns
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.SkippedColumn WHERE SourceId = @SourceId;

    INSERT er_internal.SkippedColumn (SourceId, Name, TypeName)
    SELECT @SourceId, Name, TypeName FROM #er_TableColumn WHERE Expression IS NULL;

    DECLARE @Message nvarchar(max) = N'Skipped columns that hold no text: ' +
    (
        SELECT STRING_AGG(CAST(Name AS nvarchar(max)) + N' (' + TypeName + N')', N', ') FROM #er_TableColumn WHERE Expression IS NULL
    );
    IF @Message IS NOT NULL
        EXEC er_internal.Say @Message;
END;
