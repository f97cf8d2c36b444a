-- The source that each foreign key leads to. A table's key to itself stays within the source.
CREATE VIEW er_internal.ForeignKeyTarget
AS
SELECT f.SourceId, f.PredicateId, MIN(target.SourceId) AS TargetSourceId
FROM er_internal.ForeignKey AS f
JOIN er_internal.Source AS own ON own.SourceId = f.SourceId
JOIN er_internal.Source AS target ON target.IdColumns = f.Target AND (target.SourceId = own.SourceId OR own.IdColumns <> f.Target)
GROUP BY f.SourceId, f.PredicateId;
