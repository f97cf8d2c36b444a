-- Whether the source is new, is of another kind, or differs from the caller's #er_StagedPredicate or #er_StagedForeignKey.
CREATE PROCEDURE er_internal.FindChangedSchema
    @SourceId int,
    @Kind nvarchar(10),
    @IsChanged bit OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    SET @IsChanged = 0;

    IF NOT EXISTS (SELECT 1 FROM er_internal.Source WHERE SourceId = @SourceId AND Kind = @Kind)
        OR EXISTS
        (
            SELECT 1
            FROM
            (
                SELECT p.PredicateId, p.Position, f.Target
                FROM #er_StagedPredicate AS p
                LEFT JOIN #er_StagedForeignKey AS f ON f.Position = p.Position
                UNION ALL
                SELECT p.PredicateId, p.Position, f.Target
                FROM er_internal.Predicate AS p
                LEFT JOIN er_internal.ForeignKey AS f ON f.SourceId = p.SourceId AND f.PredicateId = p.PredicateId
                WHERE p.SourceId = @SourceId
            ) AS either
            GROUP BY either.PredicateId, either.Position, either.Target
            HAVING COUNT(*) = 1
        )
        SET @IsChanged = 1;
END;
