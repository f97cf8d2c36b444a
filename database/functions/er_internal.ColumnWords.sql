-- The words of a column's name, in lower case and without numbers.
CREATE FUNCTION er_internal.ColumnWords (@Name nvarchar(4000))
RETURNS nvarchar(1000)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[ColumnWords];
