-- Similarity of the best alignment of the whole texts, from 0 to 1.
CREATE FUNCTION er.NeedlemanWunsch (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[NeedlemanWunsch];
