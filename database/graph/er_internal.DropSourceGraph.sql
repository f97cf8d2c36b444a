-- Deletes what a source has beyond its records, predicates and literals.
CREATE PROCEDURE er_internal.DropSourceGraph
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Relation WHERE SourceId = @SourceId;
    DELETE er_internal.Tag WHERE SourceId = @SourceId;
    DELETE er_internal.LongIri WHERE SourceId = @SourceId;
    DELETE er_internal.ForeignKey WHERE SourceId = @SourceId;
END;
