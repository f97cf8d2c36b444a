-- The pattern of two packed records: for each slot, its level and the rarity of what agrees, each counted from A.
CREATE FUNCTION er_internal.ComparePair (@First nvarchar(4000), @Second nvarchar(4000), @Layout nvarchar(32))
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[ComparePair];
