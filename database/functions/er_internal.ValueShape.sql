-- The start of a value with 9 for each digit and A for each Latin letter.
CREATE FUNCTION er_internal.ValueShape (@Text nvarchar(4000))
RETURNS nvarchar(20)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[ValueShape];
