-- Distinct tokens in both texts over distinct tokens in either, from 0 to 1.
CREATE FUNCTION er.Jaccard (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[Jaccard];
