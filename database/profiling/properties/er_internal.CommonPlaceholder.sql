-- What people and programs write for a missing value.
CREATE VIEW er_internal.CommonPlaceholder
AS
SELECT Text COLLATE Latin1_General_100_BIN2 AS Text
FROM
(
    VALUES
        (N'null'), (N'none'), (N'nil'), (N'n/a'), (N'#n/a'), (N'unknown'), (N'unk'), (N'not known'), (N'not available'),
        (N'not applicable'), (N'not given'), (N'not provided'), (N'not specified'), (N'unspecified'), (N'undefined'),
        (N'missing'), (N'no data'), (N'no name'), (N'blank'), (N'empty'), (N'tbd'), (N'tba'), (N'xxx'), (N'xxxx'), (N'xxxxx'),
        (N'00000'), (N'0000000'), (N'00000000'), (N'000000000'), (N'0000000000'), (N'999999999'), (N'9999999999'),
        (N'0000-00-00'), (N'0001-01-01'), (N'1753-01-01'), (N'1899-12-30'), (N'1900-01-01'), (N'9999-12-31')
) AS placeholder (Text);
