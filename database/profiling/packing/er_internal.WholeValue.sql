-- A split date or point as one text. There is no row if a part is missing.
CREATE FUNCTION er_internal.WholeValue (@IsPoint int, @First nvarchar(20), @Second nvarchar(20), @Third nvarchar(20))
RETURNS TABLE
AS
RETURN
    SELECT CONCAT_WS(IIF(@IsPoint = 1, N';', N'-'), @First, @Second, @Third) COLLATE Latin1_General_100_BIN2 AS Text
    WHERE @First IS NOT NULL AND @Second IS NOT NULL AND (@IsPoint = 1 OR @Third IS NOT NULL);
