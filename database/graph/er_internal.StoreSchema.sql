-- Replaces a source's predicates and foreign keys by the caller's #StagedPredicate and #StagedForeignKey.
CREATE PROCEDURE er_internal.StoreSchema
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Predicate WHERE SourceId = @SourceId;
    DELETE er_internal.ForeignKey WHERE SourceId = @SourceId;

    INSERT er_internal.Predicate (SourceId, PredicateId, Name, Position)
    SELECT @SourceId, PredicateId, Name, Position FROM #StagedPredicate;

    INSERT er_internal.ForeignKey (SourceId, PredicateId, Target)
    SELECT @SourceId, p.PredicateId, f.Target FROM #StagedForeignKey AS f JOIN #StagedPredicate AS p ON p.Position = f.Position;
END;
