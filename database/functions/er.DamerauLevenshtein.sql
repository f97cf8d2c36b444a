-- Optimal string alignment distance: as er.Levenshtein, but swapping two neighbours is one edit.
CREATE FUNCTION er.DamerauLevenshtein (@First nvarchar(4000), @Second nvarchar(4000))
RETURNS int
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SimilarityFunctions].[DamerauLevenshtein];
