-- A model as one string, from the entries that er_internal.PackedModel lists.
CREATE FUNCTION er_internal.PackModel (@Entries nvarchar(max))
RETURNS nvarchar(4000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ModelFunctions].[PackModel];
