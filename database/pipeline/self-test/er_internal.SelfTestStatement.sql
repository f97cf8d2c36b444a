-- The built-in records as two graphs, one for each copy, with IRIs of their own. A city is a node.
CREATE VIEW er_internal.SelfTestStatement
AS
WITH Fact (Copy, Subject, Predicate, Object, IsLiteral) AS
(
    SELECT Copy, RecordId, N'name', Name, 1 FROM er_internal.SelfTestRecord
    UNION ALL SELECT Copy, RecordId, N'email', Email, 1 FROM er_internal.SelfTestRecord
    UNION ALL SELECT Copy, RecordId, N'phone', Phone, 1 FROM er_internal.SelfTestRecord
    UNION ALL SELECT Copy, RecordId, N'born', Born, 1 FROM er_internal.SelfTestRecord
    UNION ALL SELECT Copy, RecordId, N'livesIn', CONCAT(N'urn:example:', Copy, N':', City), 0 FROM er_internal.SelfTestRecord
    UNION ALL SELECT DISTINCT Copy, CONCAT(N'urn:example:', Copy, N':', City), N'label', City, 1 FROM er_internal.SelfTestRecord
)
SELECT Copy, Subject, CONCAT(N'urn:example:', Copy, N':', Predicate) COLLATE Latin1_General_100_BIN2 AS Predicate, Object, IsLiteral
FROM Fact
WHERE Object IS NOT NULL
UNION ALL
SELECT Copy, RecordId, N'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', N'http://schema.org/Person', 0
FROM er_internal.SelfTestRecord;
