-- The distinct hashes of a value's words, when nothing is known of its column.
CREATE FUNCTION er_internal.BagWords (@Text nvarchar(4000))
RETURNS TABLE (KeyHash bigint)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[BagWords];
