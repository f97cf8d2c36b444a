-- Similarity of the best local alignment, from 0 to 1. It is 1 when one text contains the other.
CREATE FUNCTION er.SmithWaterman (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[SmithWaterman];
