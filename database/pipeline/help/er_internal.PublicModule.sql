-- The objects of the schema er with their source text. Summary is the comment above the CREATE or ALTER.
CREATE VIEW er_internal.PublicModule
AS
SELECT
    o.object_id AS ObjectId,
    CASE o.type WHEN 'P' THEN N'Procedure' WHEN 'V' THEN N'View' ELSE N'Function' END AS Kind,
    N'er.' + o.name COLLATE Latin1_General_100_BIN2 AS Name,
    source.Text AS Definition,
    NULLIF(TRIM(REPLACE(REPLACE(heading.Text, NCHAR(10) + N'--', N''), NCHAR(10), N'')), N'') AS Summary
FROM sys.objects AS o
LEFT JOIN sys.sql_modules AS m ON m.object_id = o.object_id
CROSS APPLY (SELECT NCHAR(10) + REPLACE(m.definition COLLATE Latin1_General_100_BIN2, NCHAR(13), N'') + NCHAR(10) AS Text) AS source
CROSS APPLY
(
    SELECT LEFT(source.Text, CHARINDEX(NCHAR(10) + N'CREATE ', REPLACE(source.Text, NCHAR(10) + N'ALTER ', NCHAR(10) + N'CREATE '))) AS Text
) AS heading
WHERE SCHEMA_NAME(o.schema_id) = N'er' AND o.type IN ('P', 'V', 'FN', 'IF', 'TF', 'FS', 'FT');
