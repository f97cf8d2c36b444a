-- The odds that two records with a pattern are a match. A telling difference leaves them below 1 in 1000.
CREATE FUNCTION er_internal.OddsOfPattern (@Pattern nvarchar(64), @Model nvarchar(4000))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ModelFunctions].[OddsOfPattern];
