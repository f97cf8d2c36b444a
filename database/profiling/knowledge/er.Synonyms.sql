-- The terms that values and column names are read by: those that ship with ER, and those of er.AddSynonym.
CREATE VIEW er.Synonyms
AS
-- A nickname can stand for several names. Any other term has one meaning, and the user's comes first.
SELECT s.Kind, s.Term, CAST(s.Means AS nvarchar(100)) AS Means, CAST(1 AS bit) AS IsShipped
FROM er_internal.ShippedTerm AS s
WHERE NOT EXISTS (SELECT 1 FROM er_internal.UserSynonym AS u WHERE u.Kind = s.Kind AND u.Term = s.Term AND (u.Kind <> N'GivenName' OR u.Means = s.Means))
UNION ALL
SELECT Kind, Term, Means, CAST(0 AS bit) FROM er_internal.UserSynonym;
