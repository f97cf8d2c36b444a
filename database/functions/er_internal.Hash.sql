-- A hash of the text as given, the same on every server and in every version.
CREATE FUNCTION er_internal.Hash (@Text nvarchar(4000))
RETURNS bigint
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.HashFunctions].[Hash];
