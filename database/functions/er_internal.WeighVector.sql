-- The sum of the products of two vectors.
CREATE FUNCTION er_internal.WeighVector (@Vector nvarchar(64), @Weights nvarchar(64))
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[WeighVector];
