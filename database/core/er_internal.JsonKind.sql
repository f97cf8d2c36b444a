-- Object, Array, or NULL for text that is not JSON. Before SQL Server 2022, ISJSON cannot tell the two apart.
CREATE FUNCTION er_internal.JsonKind (@Json nvarchar(max))
RETURNS TABLE
AS
RETURN
    SELECT
        CASE
            WHEN COALESCE(ISJSON(@Json), 0) = 0 THEN NULL
            WHEN CHARINDEX(N'[', @Json + N'[' COLLATE Latin1_General_100_BIN2) < CHARINDEX(N'{', @Json + N'{' COLLATE Latin1_General_100_BIN2) AND CHARINDEX(N'[', @Json COLLATE Latin1_General_100_BIN2) > 0 THEN N'Array'
            WHEN CHARINDEX(N'{', @Json COLLATE Latin1_General_100_BIN2) > 0 THEN N'Object'
        END AS Kind;
