-- As er.MinHash, over the q-grams of the normalised text in place of its tokens.
CREATE FUNCTION er_internal.QGramMinHash (@Text nvarchar(4000), @Size int, @Q int)
RETURNS varbinary(8000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.HashFunctions].[QGramMinHash];
