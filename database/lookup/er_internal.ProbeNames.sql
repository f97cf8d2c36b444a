-- The names of a probe's properties. They pass between procedures as a JSON array, since a caller's temp table would cost a compilation.
CREATE FUNCTION er_internal.ProbeNames (@Names nvarchar(max))
RETURNS TABLE
AS
RETURN SELECT CAST(value AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2 AS Name FROM OPENJSON(@Names);
