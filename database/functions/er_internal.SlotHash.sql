-- Stands for a cleaned value or word of one slot in er_internal.Frequency.
CREATE FUNCTION er_internal.SlotHash (@Slot int, @Text nvarchar(4000))
RETURNS bigint
WITH RETURNS NULL ON NULL INPUT
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.MatchingFunctions].[SlotHash];
