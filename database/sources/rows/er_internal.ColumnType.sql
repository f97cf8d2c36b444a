-- The type by which a row of sys.columns is read, or no row for a column that holds none of the user's own data: a node or edge
-- table's identifiers, a temporal or ledger table's hidden columns, and a column set, which repeats the sparse columns.
-- An alias type is read as the type that it stands for; CLR types keep their own names.
CREATE FUNCTION er_internal.ColumnType
(
    @SystemTypeId int,
    @UserTypeId int,
    @GraphType int,
    @IsHidden bit,
    @IsColumnSet bit,
    @EncryptionType int,
    @ReadsMask bit -- Whether the caller would get a mask in place of the values.
)
RETURNS TABLE
AS
RETURN
SELECT
    CASE
        WHEN @EncryptionType IS NOT NULL THEN N'encrypted'
        WHEN @ReadsMask = 1 THEN N'masked'
        ELSE COALESCE(TYPE_NAME(@SystemTypeId), TYPE_NAME(@UserTypeId), N'unknown')
    END COLLATE Latin1_General_100_BIN2 AS Name
WHERE @GraphType IS NULL AND COALESCE(@IsHidden, 0) = 0 AND COALESCE(@IsColumnSet, 0) = 0;
