-- Mean Jaro-Winkler similarity of each token to its closest in the other text, from 0 to 1.
CREATE FUNCTION er.MongeElkan (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[MongeElkan];
