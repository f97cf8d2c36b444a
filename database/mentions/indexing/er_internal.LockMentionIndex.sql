-- Keeps the source from changing, and other sessions from indexing it, until the caller's transaction ends.
CREATE PROCEDURE er_internal.LockMentionIndex
    @SourceId int
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Source nvarchar(128) = (SELECT Name FROM er_internal.Source WHERE SourceId = @SourceId);

    EXEC er_internal.TakeLock N'content', @Source, 'Shared';
    EXEC er_internal.TakeLock N'mentions', @Source;
END;
