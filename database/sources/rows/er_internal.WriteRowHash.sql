-- Fills the caller's #er_RowHash with the expression that hashes a row of the table aliased t, over its #er_StagedPredicate.
-- Each text follows its length, so no two rows run together alike. The hash also covers the columns' names and order.
CREATE PROCEDURE er_internal.WriteRowHash
AS
BEGIN
    SET NOCOUNT ON;

    -- CONCAT takes 254 arguments.
    DECLARE @ColumnsInGroup int = 80, @RowExpression nvarchar(max), @Names nvarchar(max);

    SELECT
        @RowExpression = STRING_AGG(N'CONCAT(CAST(N'''' AS nvarchar(max)), ' + part.Expression + N')', N', '),
        @Names = STRING_AGG(part.Names, N'')
    FROM
    (
        SELECT
            STRING_AGG(CONCAT(CAST(N'DATALENGTH(' AS nvarchar(max)), c.Expression, N'), N'':'', ', c.Expression), N', ') AS Expression,
            STRING_AGG(CAST(QUOTENAME(p.Name) AS nvarchar(max)), N'') AS Names
        FROM #er_StagedPredicate AS p
        JOIN #er_TableColumn AS c ON c.Position = p.Position
        GROUP BY p.Position / @ColumnsInGroup
    ) AS part;

    DECLARE @Layout bigint = CAST(SUBSTRING(HASHBYTES('SHA2_256', CONCAT(@RowExpression, N' ', @Names)), 1, 8) AS bigint);

    INSERT #er_RowHash (Expression)
    SELECT CONCAT(
        N'CAST(SUBSTRING(HASHBYTES(''SHA2_256'', CONCAT(N''', @Layout, N' '', ', COALESCE(@RowExpression, N'N'''''), N')), 1, 8) AS bigint)');
END;
