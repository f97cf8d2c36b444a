-- How far a pair is ahead of the best of its record's other candidates, or behind it. All three arguments are in thousandths.
CREATE FUNCTION er_internal.Margin (@Closeness int, @Best int, @Second int)
RETURNS TABLE
AS
RETURN SELECT COALESCE(@Closeness - IIF(@Closeness = @Best, @Second, @Best), 0) / 1e3 AS Margin;
