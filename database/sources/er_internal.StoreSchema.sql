-- Replaces a source's predicates and foreign keys by the caller's #er_StagedPredicate and #er_StagedForeignKey.
CREATE PROCEDURE er_internal.StoreSchema
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Predicate WHERE SourceId = @SourceId;
    DELETE er_internal.ForeignKey WHERE SourceId = @SourceId;

    INSERT er_internal.Predicate (SourceId, PredicateId, Name, Position)
    SELECT @SourceId, PredicateId, Name, Position FROM #er_StagedPredicate;

    INSERT er_internal.ForeignKey (SourceId, PredicateId, Target)
    SELECT @SourceId, p.PredicateId, f.Target FROM #er_StagedForeignKey AS f JOIN #er_StagedPredicate AS p ON p.Position = f.Position;
END;
