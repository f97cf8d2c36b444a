-- The NYSIIS phonetic code at full length, or NULL for text with no Latin letter.
CREATE FUNCTION er.Nysiis (@Text nvarchar(4000))
RETURNS nvarchar(4000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.TextFunctions].[Nysiis];
