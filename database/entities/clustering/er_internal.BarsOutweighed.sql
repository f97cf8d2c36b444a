-- Pairs with a telling difference keep two groups apart, unless there are so many links that they must be strays.
CREATE FUNCTION er_internal.BarsOutweighed (@Links int, @Barred int)
RETURNS TABLE
AS
RETURN
    SELECT IIF(@Links > 4 * @Barred, 1, 0) AS IsOutweighed;
