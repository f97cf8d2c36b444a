-- Says whose columns a probe's properties are. Without a @SourceId, they are those of the job's source that has the most of them.
CREATE PROCEDURE er_internal.ChooseProbeSource
    @JobId int,
    @Names nvarchar(max), -- See er_internal.ProbeNames.
    @SourceId int OUTPUT,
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
            LEFT JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId AND LOWER(p.Name) IN (SELECT LOWER(Name) FROM er_internal.ProbeNames(@Names))
            WHERE js.JobId = @JobId
            GROUP BY js.SourceId, js.Position
            ORDER BY COUNT(p.PredicateId) DESC, js.Position
        );

    -- A whole row of the source's table also has its id, and any columns that loading skipped.
    SELECT @Unknown = STRING_AGG(CAST(given.Name AS nvarchar(max)), N', ')
    FROM er_internal.ProbeNames(@Names) AS given
    JOIN er_internal.Source AS s ON s.SourceId = @SourceId
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.Predicate AS p WHERE p.SourceId = @SourceId AND LOWER(p.Name) = LOWER(given.Name))
        AND COALESCE(CHARINDEX(LOWER(N' ' + QUOTENAME(given.Name)), LOWER(s.IdColumns)), 0) = 0
        AND NOT EXISTS (SELECT 1 FROM er_internal.SkippedColumn AS c WHERE c.SourceId = @SourceId AND LOWER(c.Name) = LOWER(given.Name));
END;
