-- A signature of the text's set of tokens, with @Size places (1 to 2000) of four bytes each.
CREATE FUNCTION er.MinHash (@Text nvarchar(4000), @Size int)
RETURNS varbinary(8000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.HashFunctions].[MinHash];
