-- The first part of a pair's vector: how alike the names of two packed records are. Its first number sums that up.
CREATE FUNCTION er_internal.LikenessFeatures (@First nvarchar(4000), @Second nvarchar(4000), @Layout nvarchar(32), @Uses nvarchar(32), @Records int)
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[LikenessFeatures];
