-- The fewest insertions, deletions and substitutions that turn one text into the other.
CREATE FUNCTION er.Levenshtein (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS int
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[Levenshtein];
