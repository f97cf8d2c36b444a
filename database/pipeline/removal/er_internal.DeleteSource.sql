-- Deletes every row of a source that no job uses. A test checks that it reaches every such table.
CREATE PROCEDURE er_internal.DeleteSource
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.DeleteSourceMentions @SourceId;
    EXEC er_internal.DeleteSourceOptions @SourceId;
    EXEC er_internal.DeleteSourceItself @SourceId;
END;
