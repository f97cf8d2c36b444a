-- The least hash, from 0 up, among a value's words. Values that share a word with a low hash get the same number.
CREATE FUNCTION er_internal.LeastWord (@Text nvarchar(4000))
RETURNS bigint
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[LeastWord];
