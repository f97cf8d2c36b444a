-- A call that names no table is easily taken to see the table's changes.
CREATE PROCEDURE er_internal.SayTablesUnread
    @Job nvarchar(128)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Message nvarchar(2000) =
    (
        SELECT N'Not read again, so any changes since the last load are not seen: '
            + LEFT(STRING_AGG(CAST(t.TableName AS nvarchar(max)), N', '), 1500)
            + N'. To read them, give @Table or @Reload = 1 (er resolve --reload).'
        FROM er.JobSources AS js
        JOIN er.SourceTables AS t ON t.Source = js.Source
        WHERE js.Job = @Job
    );
    IF @Message IS NOT NULL
        EXEC er_internal.Say @Message;
END;
