-- Deletes every row of a source that no job uses. A test checks this list against the catalogue.
CREATE PROCEDURE er_internal.DeleteSource
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.DropSourceGraph @SourceId;
    EXEC er_internal.DeleteSourceMentions @SourceId;

    DELETE er_internal.JobOption WHERE SourceId = @SourceId;

    DELETE er_internal.Triple WHERE SourceId = @SourceId;
    DELETE er_internal.Value WHERE SourceId = @SourceId;
    DELETE er_internal.Record WHERE SourceId = @SourceId;
    DELETE er_internal.Predicate WHERE SourceId = @SourceId;
    DELETE er_internal.SkippedColumn WHERE SourceId = @SourceId;
    DELETE er_internal.Source WHERE SourceId = @SourceId;
END;
