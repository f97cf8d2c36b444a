-- Turns a list such as 2=Date,1=Name into a layout.
CREATE FUNCTION er_internal.PackLayout (@SlotComparisons nvarchar(4000))
RETURNS nvarchar(32)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[PackLayout];
