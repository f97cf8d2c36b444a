-- Puts joined fields in order, and makes them fit.
CREATE FUNCTION er_internal.PackRecord (@Fields nvarchar(max))
RETURNS nvarchar(4000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[PackRecord];
