-- What profiling decided about each column or predicate. er.SetOption overrides Role, Comparison, Meaning, Attribute and Weight.
CREATE VIEW er.Properties
AS
SELECT
    j.Name AS Job,
    s.Name AS Source,
    p.Name AS Property,
    p.Position,
    a.Name AS Attribute,
    compared.Name AS ComparedAs,
    f.Role,
    f.Comparison,
    w.Weight,
    f.Coverage,
    f.Discriminability,
    f.Reason,
    u.Usage,
    f.Meaning,
    u.Agreement,
    whole.Name AS PartOf
FROM er_internal.PropertyProfile AS f
JOIN er_internal.Job AS j ON j.JobId = f.JobId
JOIN er_internal.Source AS s ON s.SourceId = f.SourceId
JOIN er_internal.Predicate AS p ON p.PredicateId = f.PredicateId
JOIN er_internal.Attribute AS a ON a.JobId = f.JobId AND a.AttributeId = f.AttributeId
LEFT JOIN er_internal.Attribute AS compared ON compared.JobId = f.JobId AND compared.Slot = f.Slot
LEFT JOIN er_internal.Attribute AS whole ON whole.JobId = f.JobId AND whole.Slot = f.WholeSlot
LEFT JOIN er_internal.PropertyUse AS u ON u.JobId = f.JobId AND u.PredicateId = f.PredicateId
LEFT JOIN er_internal.SlotWeight AS w ON w.JobId = f.JobId AND w.Slot = f.Slot;
