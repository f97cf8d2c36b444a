-- The parameters of the schema er. The catalogue holds neither defaults nor comments, so those come from the line that declares each.
CREATE VIEW er_internal.PublicParameter
AS
SELECT
    m.Kind,
    m.Name,
    p.parameter_id AS Position,
    COALESCE(LEFT(line.Text, LEN(p.name)), p.name COLLATE Latin1_General_100_BIN2) AS Parameter,
    TYPE_NAME(p.user_type_id) COLLATE Latin1_General_100_BIN2 AS Type,
    NULLIF(TRIM(SUBSTRING(code.Text, CHARINDEX(N'=', code.Text + N'=') + 1, 4000)), N'') AS DefaultValue,
    NULLIF(TRIM(SUBSTRING(line.Text, CHARINDEX(N'--', line.Text + N'--') + 2, 4000)), N'') AS Description
FROM er_internal.PublicModule AS m
JOIN sys.all_parameters AS p ON p.object_id = m.ObjectId AND p.parameter_id > 0
CROSS APPLY (SELECT NULLIF(CHARINDEX(NCHAR(10) + N'    ' + LOWER(p.name COLLATE Latin1_General_100_BIN2) + N' ', LOWER(m.Definition)), 0) + 5 AS Start) AS found
CROSS APPLY (SELECT SUBSTRING(m.Definition, found.Start, 4000) AS Text) AS rest
CROSS APPLY (SELECT LEFT(rest.Text, CHARINDEX(NCHAR(10), rest.Text + NCHAR(10)) - 1) AS Text) AS line
CROSS APPLY (SELECT RTRIM(LEFT(line.Text, CHARINDEX(N'--', line.Text + N'--') - 1)) AS Text) AS uncommented
CROSS APPLY (SELECT LEFT(uncommented.Text, LEN(uncommented.Text) - IIF(uncommented.Text LIKE N'%,', 1, 0)) AS Text) AS code;
