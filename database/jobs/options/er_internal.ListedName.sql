-- Whether a list with commas between its names has this one, whatever its case. NULL without a list.
CREATE FUNCTION er_internal.ListedName (@List nvarchar(4000), @Name nvarchar(4000))
RETURNS TABLE
AS
RETURN
    SELECT SIGN(CHARINDEX(
        N',' + REPLACE(REPLACE(LOWER(TRIM(@Name)) COLLATE Latin1_General_100_BIN2, N', ', N','), N' ,', N',') + N',',
        N',' + REPLACE(REPLACE(LOWER(TRIM(@List)) COLLATE Latin1_General_100_BIN2, N', ', N','), N' ,', N',') + N',')) AS IsListed;
