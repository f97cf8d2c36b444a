-- The end of a pair's vector, which only answers give weight: how its columns set aside agree, and then its compared ones.
CREATE FUNCTION er_internal.ColumnsVector (@FirstAsides nvarchar(4000), @SecondAsides nvarchar(4000), @Pattern nvarchar(64), @Slots int)
RETURNS TABLE
AS
RETURN
SELECT
    er_internal.ColumnFeatures(COALESCE(er_internal.ComparePair(@FirstAsides, @SecondAsides, N'XXXXXXXX'), N''), 8)
        + er_internal.ColumnFeatures(@Pattern, @Slots) COLLATE Latin1_General_100_BIN2 AS Vector;
