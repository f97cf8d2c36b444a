-- The script that a value is written in, such as Latin or Arabic. NULL when it has no letter.
CREATE FUNCTION er_internal.ValueScript (@Text nvarchar(4000))
RETURNS nvarchar(20)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[ValueScript];
