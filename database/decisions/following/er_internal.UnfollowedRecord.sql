-- The decided records that have not been looked at since their source last changed.
CREATE VIEW er_internal.UnfollowedRecord
AS
SELECT d.JobId, d.DecidedKey, d.SourceId, d.RecordId, d.SeenVersion, s.Kind
FROM er_internal.DecidedRecord AS d
JOIN er_internal.Source AS s ON s.SourceId = d.SourceId
WHERE COALESCE(d.SeenVersion, -1) < s.Version;
