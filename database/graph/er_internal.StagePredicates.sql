-- Gives each row of the caller's #StagedPredicate its id: the one that it has in the source, or a new one.
CREATE PROCEDURE er_internal.StagePredicates
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE s
    SET PredicateId = p.PredicateId
    FROM #StagedPredicate AS s
    JOIN er_internal.Predicate AS p ON p.SourceId = @SourceId AND p.Name = s.Name;

    DECLARE @Range bigint = (SELECT COALESCE(MAX(Position), 0) FROM #StagedPredicate WHERE PredicateId IS NULL), @Base bigint;
    EXEC er_internal.ReserveKeys N'Predicate', @Range, @Base OUTPUT;

    UPDATE #StagedPredicate SET PredicateId = @Base + Position WHERE PredicateId IS NULL;
END;
