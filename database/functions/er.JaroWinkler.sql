-- Jaro similarity with a bonus, above 0.7, for up to four leading characters in common.
CREATE FUNCTION er.JaroWinkler (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[JaroWinkler];
