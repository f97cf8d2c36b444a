-- Every run of @Q characters of the text as given, numbered from 1. Shorter text is its own only gram.
CREATE FUNCTION er.QGrams (@Text nvarchar(4000), @Q int)
RETURNS TABLE (Position int, Gram nvarchar(4000) COLLATE Latin1_General_100_BIN2)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.TextFunctions].[QGrams];
