-- Fills the caller's #er_StagedPredicate with the predicates that its #er_ProbeProperty names, whatever their case.
-- Without a @SourceId they are those of the job's source that has the most of them.
CREATE PROCEDURE er_internal.ResolveProbeProperties
    @JobId int,
    @SourceId int,
    @Unknown nvarchar(4000) OUTPUT -- The names that are no column of that source.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @SourceId IS NULL
        SET @SourceId = (SELECT MIN(SourceId) FROM er_internal.JobSource WHERE JobId = @JobId HAVING COUNT(*) = 1);

    IF @SourceId IS NULL
        SET @SourceId =
        (
            SELECT TOP (1) js.SourceId
            FROM er_internal.JobSource AS js
            LEFT JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId AND LOWER(p.Name) IN (SELECT LOWER(Name) FROM #er_ProbeProperty)
            WHERE js.JobId = @JobId
            GROUP BY js.SourceId, js.Position
            ORDER BY COUNT(p.PredicateId) DESC, js.Position
        );

    INSERT #er_StagedPredicate (Position, PredicateId)
    SELECT given.Position, COALESCE(MIN(IIF(p.Name = given.Name, p.PredicateId, NULL)), MIN(p.PredicateId))
    FROM #er_ProbeProperty AS given
    JOIN er_internal.Predicate AS p ON p.SourceId = @SourceId AND LOWER(p.Name) = LOWER(given.Name)
    GROUP BY given.Position;

    -- A whole row of the source's table also has its id, and any columns that loading skipped.
    IF @@ROWCOUNT < (SELECT COUNT(*) FROM #er_ProbeProperty)
        SELECT @Unknown = STRING_AGG(CAST(given.Name AS nvarchar(max)), N', ')
        FROM #er_ProbeProperty AS given
        JOIN er_internal.Source AS s ON s.SourceId = @SourceId
        WHERE given.Position NOT IN (SELECT Position FROM #er_StagedPredicate)
            AND COALESCE(CHARINDEX(LOWER(N' ' + QUOTENAME(given.Name)), LOWER(s.IdColumns)), 0) = 0
            AND NOT EXISTS (SELECT 1 FROM er_internal.SkippedColumn AS c WHERE c.SourceId = @SourceId AND LOWER(c.Name) = LOWER(given.Name));
END;
