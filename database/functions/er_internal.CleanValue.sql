-- The one form of a value's spellings under a comparison. NULL when nothing is left.
CREATE FUNCTION er_internal.CleanValue (@Text nvarchar(4000), @Comparison nvarchar(20))
RETURNS nvarchar(1000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[CleanValue];
