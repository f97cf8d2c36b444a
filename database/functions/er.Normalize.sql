-- Lower-case words between single spaces, without accents or punctuation.
CREATE FUNCTION er.Normalize (@Text nvarchar(4000))
RETURNS nvarchar(4000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.TextFunctions].[Normalize];
