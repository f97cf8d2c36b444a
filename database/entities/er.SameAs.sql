-- A job's links with the records' whole names: an IRI of more than 800 characters is shortened in a record's id.
CREATE VIEW er.SameAs
AS
SELECT l.Job, l.LeftSource AS SubjectSource, ln.Name AS Subject, l.RightSource AS ObjectSource, rn.Name AS Object
FROM er.Links AS l
JOIN er_internal.Source AS ls ON ls.Name = l.LeftSource
JOIN er_internal.Source AS rs ON rs.Name = l.RightSource
JOIN er_internal.Node AS ln ON ln.SourceId = ls.SourceId AND ln.RecordId = l.LeftId
JOIN er_internal.Node AS rn ON rn.SourceId = rs.SourceId AND rn.RecordId = l.RightId;
