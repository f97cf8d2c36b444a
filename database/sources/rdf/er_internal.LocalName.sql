-- What follows the last #, / or : of an IRI; the whole IRI when nothing does.
CREATE FUNCTION er_internal.LocalName (@Iri nvarchar(800))
RETURNS TABLE
AS
RETURN
    SELECT CASE WHEN separator.FromEnd > 1 THEN RIGHT(@Iri, separator.FromEnd - 1) ELSE @Iri END COLLATE Latin1_General_100_BIN2 AS Name
    FROM (SELECT CHARINDEX(N'/', REVERSE(REPLACE(REPLACE(@Iri COLLATE Latin1_General_100_BIN2, N'#', N'/'), N':', N'/'))) AS FromEnd) AS separator;
