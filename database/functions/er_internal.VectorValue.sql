-- The number at a place of a vector, from 1.
CREATE FUNCTION er_internal.VectorValue (@Vector nvarchar(64), @Place int)
RETURNS float
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ScoringFunctions].[VectorValue];
