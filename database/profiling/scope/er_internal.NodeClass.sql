-- The classes of each node of a job's graphs, inherited ones included.
CREATE VIEW er_internal.NodeClass
AS
SELECT DISTINCT s.JobId, t.SourceId, t.RecordKey, s.SuperclassKey AS ClassKey
FROM er_internal.VocabularyStatement AS t
JOIN er_internal.Superclass AS s ON s.ClassKey = t.ObjectKey
WHERE t.Term = N'Type';
