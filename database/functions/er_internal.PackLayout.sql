-- Turns a list such as 2=Code=1,1=Text into a layout: each slot, its comparison, and any slot that it is a part of.
CREATE FUNCTION er_internal.PackLayout (@Slots nvarchar(4000))
RETURNS nvarchar(32)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[PackLayout];
