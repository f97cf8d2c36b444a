-- What a value looks like: Date, Email, Phone, Integer, Word and so on. NULL when it has no letter or digit.
CREATE FUNCTION er_internal.ValueKind (@Text nvarchar(4000))
RETURNS nvarchar(20)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[ValueKind];
