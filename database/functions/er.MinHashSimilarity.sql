-- The share of places at which two signatures agree, which estimates er.Jaccard of their texts.
CREATE FUNCTION er.MinHashSimilarity (@First varbinary(8000), @Second varbinary(8000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.HashFunctions].[MinHashSimilarity];
