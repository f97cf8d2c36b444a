CREATE VIEW er_internal.Product
AS
SELECT N'1.2.0' COLLATE Latin1_General_100_BIN2 AS Version;
