-- The words of the normalised text, numbered from 1. Scripts without spaces give overlapping pairs of characters.
CREATE FUNCTION er.Tokens (@Text nvarchar(4000))
RETURNS TABLE (Position int, Token nvarchar(4000) COLLATE Latin1_General_100_BIN2)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.TextFunctions].[Tokens];
