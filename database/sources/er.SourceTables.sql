-- The table or view that each source was loaded from, and its id's columns with commas between. Files and temporary tables have no row.
CREATE VIEW er.SourceTables
AS
SELECT
    s.Name AS Source,
    REPLACE(LEFT(marked.Text, cut.At), NCHAR(1), N']]') AS TableName,
    REPLACE(REPLACE(SUBSTRING(marked.Text, cut.At + 3, LEN(marked.Text) - cut.At - 3), N'] [', N','), NCHAR(1), N']') AS IdColumn
FROM er_internal.Source AS s
-- IdColumns is quoted names with spaces between. A bracket within a name is set aside, so that the others end names.
CROSS APPLY (SELECT REPLACE(s.IdColumns, N']]', NCHAR(1)) AS Text) AS marked
CROSS APPLY (SELECT NULLIF(CHARINDEX(N'] [', marked.Text), 0) AS At) AS cut
WHERE s.Kind = N'Table' AND LEFT(s.IdColumns, 2) <> N'[#' AND cut.At IS NOT NULL;
