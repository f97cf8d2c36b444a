-- A value as the words that are looked up in the lexicon. NULL when nothing is left.
CREATE FUNCTION er_internal.SplitValue (@Text nvarchar(4000), @Comparison nvarchar(20), @Meaning nvarchar(20))
RETURNS nvarchar(1000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[SplitValue];
