-- The same number for values written in the same manner: their capitals, their pattern of digits, an e-mail address's domain.
-- Its lowest bit stands apart, and says that the value has an accent.
CREATE FUNCTION er_internal.Spelling (@Text nvarchar(4000))
RETURNS bigint
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.SpellingFunctions].[Spelling];
