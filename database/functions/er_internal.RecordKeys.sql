-- The distinct blocking keys of a packed record, in a job of that many records.
CREATE FUNCTION er_internal.RecordKeys (@Packed nvarchar(4000), @Layout nvarchar(32), @Records int)
RETURNS TABLE (KeyHash bigint)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[RecordKeys];
