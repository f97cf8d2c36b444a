-- The classes and relations of a job's sources.
CREATE VIEW er_internal.JobTerm
AS
SELECT js.JobId, t.SourceId, t.Kind, t.TermId, t.Name, t.LocalName
FROM er_internal.JobSource AS js
JOIN er_internal.Term AS t ON t.SourceId = js.SourceId;
