-- A cleaned value with its slot and rarity. For a text, @WordCounts lists each word and its number of records.
CREATE FUNCTION er_internal.PackField (@Slot int, @Text nvarchar(4000), @RecordsWithValue int, @Records int, @WordCounts nvarchar(4000), @Copies int)
RETURNS nvarchar(2000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[PackField];
