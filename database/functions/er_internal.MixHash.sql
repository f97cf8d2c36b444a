-- A hash of two numbers, in which their order matters.
CREATE FUNCTION er_internal.MixHash (@First bigint, @Second bigint)
RETURNS bigint
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.HashFunctions].[MixHash];
