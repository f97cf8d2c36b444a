-- Gives each row of the caller's #er_StagedPredicate its id: the one that it has in the source, or a new one.
CREATE PROCEDURE er_internal.StagePredicates
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE s
    SET PredicateId = p.PredicateId
    FROM #er_StagedPredicate AS s
    JOIN er_internal.Predicate AS p ON p.SourceId = @SourceId AND p.Name = s.Name;

    DECLARE @Range bigint = (SELECT COALESCE(MAX(Position), 0) FROM #er_StagedPredicate WHERE PredicateId IS NULL), @Base bigint;
    EXEC er_internal.ReserveKeys N'Predicate', @Range, @Base OUTPUT;

    UPDATE #er_StagedPredicate SET PredicateId = @Base + Position WHERE PredicateId IS NULL;
END;
