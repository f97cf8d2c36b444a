-- The F-measure of two shares.
CREATE FUNCTION er_internal.HarmonicMean (@First float, @Second float)
RETURNS TABLE
AS
RETURN
    SELECT CASE WHEN @First = 0 OR @Second = 0 THEN 0 ELSE 2 * @First * @Second / NULLIF(@First + @Second, 0) END AS Value;
