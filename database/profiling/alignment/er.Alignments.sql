-- How a job's classes and relations correspond. er.Properties shows the same for predicates with literal values.
CREATE VIEW er.Alignments
AS
SELECT
    j.Name AS Job, a.Kind, s.Name AS Source, t.Name AS Term, os.Name AS OtherSource, o.Name AS OtherTerm,
    CAST(IIF(a.OtherId < 0, 1, 0) AS bit) AS IsInverse,
    a.Verdict, a.Strength, a.Origin
FROM er_internal.TermAlignment AS a
JOIN er_internal.Job AS j ON j.JobId = a.JobId
JOIN er_internal.Term AS t ON t.Kind = a.Kind AND t.TermId = a.TermId
JOIN er_internal.Term AS o ON o.Kind = a.Kind AND o.TermId = ABS(a.OtherId)
JOIN er_internal.JobSource AS js ON js.JobId = a.JobId AND js.SourceId = t.SourceId
JOIN er_internal.JobSource AS ojs ON ojs.JobId = a.JobId AND ojs.SourceId = o.SourceId
JOIN er_internal.Source AS s ON s.SourceId = t.SourceId
JOIN er_internal.Source AS os ON os.SourceId = o.SourceId
WHERE js.Position < ojs.Position OR (js.Position = ojs.Position AND t.Name < o.Name);
