CREATE VIEW er_internal.Product
AS
SELECT N'1.0.0' AS Version;
