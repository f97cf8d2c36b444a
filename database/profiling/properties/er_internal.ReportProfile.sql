CREATE PROCEDURE er_internal.ReportProfile
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostFindings int = 50;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT TOP (@MostFindings) @JobId, N'Profile', N'PropertyIgnored', N'Info',
        CONCAT(N'In ', s.Name, N', ', p.Name, N' is not compared.'),
        CONCAT(f.Reason, N' The option Role overrides this.')
    FROM er_internal.PropertyProfile AS f
    JOIN er_internal.Predicate AS p ON p.PredicateId = f.PredicateId
    JOIN er_internal.Source AS s ON s.SourceId = f.SourceId
    WHERE f.JobId = @JobId AND f.Role = N'Ignore'
    ORDER BY f.Coverage DESC, f.AttributeId;

    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1
        INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
        SELECT @JobId, N'Profile', N'PropertyUnaligned', N'Info',
            CONCAT(N'In ', s.Name, N', ', p.Name, N' resembles no column of another source.'),
            N'The option Attribute aligns it with one.'
        FROM er_internal.PropertyProfile AS f
        JOIN er_internal.Predicate AS p ON p.PredicateId = f.PredicateId
        JOIN er_internal.Source AS s ON s.SourceId = f.SourceId
        WHERE f.JobId = @JobId
            AND f.Slot IS NOT NULL
            AND f.WholeSlot IS NULL
            AND NOT EXISTS (SELECT 1 FROM er_internal.PropertyProfile AS o WHERE o.JobId = @JobId AND f.Slot IN (o.Slot, o.WholeSlot) AND o.SourceId <> f.SourceId);

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'ColumnSkipped', N'Info',
        CONCAT(N'In ', s.Name, N', ', c.Name, N' was not loaded.'),
        CONCAT(N'Its type, ', c.TypeName, N', holds no text.')
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    JOIN er_internal.SkippedColumn AS c ON c.SourceId = js.SourceId
    WHERE js.JobId = @JobId;

    IF NOT EXISTS (SELECT 1 FROM er_internal.PropertyProfile WHERE JobId = @JobId AND Slot IS NOT NULL)
        INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
        VALUES (@JobId, N'Profile', N'NothingToCompare', N'Warning', N'No column has values to compare, so each record is its own entity.', NULL);
END;
