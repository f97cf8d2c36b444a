-- Every procedure named er_internal.Block_<Name> is a blocking method, and every er_internal.Strategy_<Name> a strategy.
CREATE VIEW er_internal.Method
AS
SELECT kind.Name AS Kind, SUBSTRING(p.name COLLATE Latin1_General_100_BIN2, LEN(kind.Name) + 2, 128) AS Name
FROM sys.procedures AS p
JOIN (VALUES (N'Block'), (N'Strategy')) AS kind (Name) ON LEFT(p.name COLLATE Latin1_General_100_BIN2, LEN(kind.Name) + 1) = kind.Name + N'_'
WHERE p.schema_id = SCHEMA_ID(N'er_internal');
