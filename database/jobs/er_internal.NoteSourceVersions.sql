-- Records that the job's work tables reflect its sources as they are now.
CREATE PROCEDURE er_internal.NoteSourceVersions
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE js
    SET SourceVersion = s.Version
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    WHERE js.JobId = @JobId;
END;
