-- Each class's terms by slot and level. Slot 0 has its prior odds at level 0, and its pairs at level 1.
CREATE FUNCTION er_internal.UnpackModel (@Model nvarchar(4000))
RETURNS TABLE (ClassId int, Slot int, Level int, Value float)
AS EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.ModelFunctions].[UnpackModel];
