-- The American Soundex code, or NULL for text with no Latin letter.
CREATE FUNCTION er.Soundex (@Text nvarchar(4000))
RETURNS nvarchar(4)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.TextFunctions].[Soundex];
