-- Every procedure named er_internal.Block_<Name> is a blocking method, and every er_internal.Strategy_<Name> a strategy.
-- The name is spelt as in the definition, because Babelfish's catalogue has it in lower case.
CREATE VIEW er_internal.Method
AS
SELECT
    kind.Name AS Kind,
    CAST(SUBSTRING(
        m.definition COLLATE Latin1_General_100_BIN2,
        CHARINDEX(LOWER(p.name COLLATE Latin1_General_100_BIN2), LOWER(m.definition COLLATE Latin1_General_100_BIN2)) + LEN(kind.Name) + 1,
        ABS(LEN(p.name) - LEN(kind.Name) - 1)) AS nvarchar(128)) AS Name
FROM sys.procedures AS p
JOIN sys.sql_modules AS m ON m.object_id = p.object_id
JOIN (VALUES (N'Block'), (N'Strategy')) AS kind (Name)
    ON LOWER(LEFT(p.name COLLATE Latin1_General_100_BIN2, LEN(kind.Name) + 1)) = LOWER(kind.Name) + N'_'
WHERE p.schema_id = SCHEMA_ID(N'er_internal');
