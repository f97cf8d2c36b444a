-- The loaded tables and graphs.
CREATE VIEW er.Sources
AS
SELECT
    s.Name AS Source,
    s.Kind,
    (SELECT COUNT_BIG(*) FROM er_internal.Record AS r WHERE r.SourceId = s.SourceId) AS Records,
    s.LoadedAt,
    s.Stamp
FROM er_internal.Source AS s;
