-- From a list such as 2=Prose,1=Names, in any order, the first letter of each word at its place.
CREATE FUNCTION er_internal.PackLetters (@PlacedWords nvarchar(4000))
RETURNS nvarchar(32)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[PackLetters];
