-- The number that ranks a pair among its rivals, in thousandths: its likeness where names lead, or else its odds or its score.
CREATE FUNCTION er_internal.Closeness (@Likeness int, @ModelOdds float, @Score float)
RETURNS TABLE
AS
RETURN SELECT COALESCE(@Likeness, CAST(500 + 20 * LOG(@ModelOdds + 1e-10) AS int), CAST(1000 * @Score AS int)) AS Closeness;
