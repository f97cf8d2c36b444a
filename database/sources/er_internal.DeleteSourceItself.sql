-- This folder's part of er_internal.DeleteSource, which comes last.
CREATE PROCEDURE er_internal.DeleteSourceItself
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Relation WHERE SourceId = @SourceId;
    DELETE er_internal.Tag WHERE SourceId = @SourceId;
    DELETE er_internal.LongIri WHERE SourceId = @SourceId;
    DELETE er_internal.ForeignKey WHERE SourceId = @SourceId;
    DELETE er_internal.Triple WHERE SourceId = @SourceId;
    DELETE er_internal.Value WHERE SourceId = @SourceId;
    DELETE er_internal.Record WHERE SourceId = @SourceId;
    DELETE er_internal.Predicate WHERE SourceId = @SourceId;
    DELETE er_internal.SkippedColumn WHERE SourceId = @SourceId;
    DELETE er_internal.Source WHERE SourceId = @SourceId;
END;
