-- A vector, which is a character for each number, from a list such as 3=-1250,1=500 of places and thousandths.
CREATE FUNCTION er_internal.PackVector (@PlacedThousandths nvarchar(4000), @Length int)
RETURNS nvarchar(64)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[PackVector];
