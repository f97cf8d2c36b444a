-- Every run of up to @LongestPart words of the text, and the whole of it. Start and Length suit SUBSTRING.
CREATE FUNCTION er_internal.Phrases (@Text nvarchar(4000), @LongestPart int)
RETURNS TABLE (FirstWord int, WordCount int, Start int, Length int, PhraseHash bigint, IsWhole bit)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.PhraseFunctions].[Phrases];
