-- The last part of a pair's vector: how well each slot of a pattern agrees.
CREATE FUNCTION er_internal.ColumnFeatures (@Pattern nvarchar(64), @Slots int)
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[ColumnFeatures];
