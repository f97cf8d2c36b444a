-- Copies the names that the published views show.
CREATE PROCEDURE er_internal.StoreNames
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE p
    FROM er_internal.PublishedSource AS p
    WHERE p.JobId = @JobId AND NOT EXISTS (SELECT 1 FROM er_internal.JobSource AS js WHERE js.JobId = @JobId AND js.SourceId = p.SourceId);

    INSERT er_internal.PublishedSource (JobId, SourceId, Job, Source)
    SELECT j.JobId, s.SourceId, j.Name, s.Name
    FROM er_internal.Job AS j
    JOIN er_internal.JobSource AS js ON js.JobId = j.JobId
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    WHERE j.JobId = @JobId
        AND NOT EXISTS (SELECT 1 FROM er_internal.PublishedSource AS p WHERE p.JobId = @JobId AND p.SourceId = s.SourceId);

    DELETE p
    FROM er_internal.PublishedAttribute AS p
    WHERE p.JobId = @JobId
        AND NOT EXISTS (SELECT 1 FROM er_internal.Attribute AS a WHERE a.JobId = @JobId AND a.AttributeId = p.AttributeId AND a.Name = p.Name);

    INSERT er_internal.PublishedAttribute (JobId, AttributeId, Name)
    SELECT @JobId, a.AttributeId, a.Name
    FROM er_internal.Attribute AS a
    WHERE a.JobId = @JobId
        AND NOT EXISTS (SELECT 1 FROM er_internal.PublishedAttribute AS p WHERE p.JobId = @JobId AND p.AttributeId = a.AttributeId);
END;
