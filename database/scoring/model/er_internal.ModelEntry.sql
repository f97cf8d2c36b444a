-- A number of a model as ER.Clr reads it: its logarithm, in ten-thousandths.
CREATE FUNCTION er_internal.ModelEntry (@ClassId int, @Slot int, @Level int, @Value float)
RETURNS TABLE
AS
RETURN
    SELECT CAST(CONCAT(@ClassId, N' ', @Slot, N' ', @Level, N' ', CAST(ROUND(1e4 * LOG(IIF(@Value > 1e-30, @Value, 1e-30)), 0) AS int), N';') AS nvarchar(max)) AS Entry;
