-- Jaro similarity, from 0 to 1.
CREATE FUNCTION er.Jaro (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[Jaro];
