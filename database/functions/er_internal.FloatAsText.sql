-- A float to that many significant digits. CONVERT gives either too few or noise.
CREATE FUNCTION er_internal.FloatAsText (@Value float, @Digits int)
RETURNS nvarchar(40)
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[FloatAsText];
