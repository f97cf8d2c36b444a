-- Records the state of the sources that a job has just learnt from.
CREATE PROCEDURE er_internal.NoteProfiledSources
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE js
    SET SourceVersion = s.Version,
        ProfiledVersion = s.Version,
        ProfiledRecords = (SELECT COUNT(*) FROM er_internal.Record AS r WHERE r.SourceId = js.SourceId),
        ProfiledValueId = (SELECT COALESCE(MAX(v.ValueId), 0) FROM er_internal.Value AS v WHERE v.SourceId = js.SourceId)
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    WHERE js.JobId = @JobId;
END;
