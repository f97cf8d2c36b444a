-- The kinds of term. Each is used in reading the values of some meanings, and takes a certain sort of Means.
CREATE VIEW er_internal.TermKind
AS
SELECT Kind COLLATE Latin1_General_100_BIN2 AS Kind, Meanings COLLATE Latin1_General_100_BIN2 AS Meanings, Takes COLLATE Latin1_General_100_BIN2 AS Takes
FROM
(
    VALUES
        (N'Word', N'Other,GivenName,Surname,FullName,Organisation,Address,Product,Variant', N'Words'),
        (N'GivenName', N'GivenName,FullName', N'Word'),
        (N'Title', N'GivenName,FullName,Sex', N'Sex'),
        (N'Unnamed', N'GivenName,FullName', N'Sex'),
        (N'Credential', N'Surname,FullName', N'Nothing'),
        (N'Generation', N'GivenName,Surname,FullName,Generation', N'Word'),
        (N'Sex', N'Sex', N'Sex'),
        (N'Organisation', N'Organisation', N'Words'),
        (N'LegalForm', N'Organisation', N'Nothing'),
        (N'Filler', N'Organisation', N'Nothing'),
        (N'Address', N'Address', N'Words'),
        (N'StreetType', N'Address', N'Word'),
        (N'Direction', N'Address', N'Word'),
        (N'Unit', N'Address,HouseNumber,Unit', N'Word'),
        (N'Box', N'Address', N'Word'),
        (N'Measure', N'Product,Quantity,Variant', N'Measure'),
        (N'Colour', N'Product,Variant', N'Word'),
        (N'Size', N'Product,Quantity,Variant', N'Word'),
        (N'Edition', N'Product', N'Word'),
        (N'Column', N'', N'Meaning')
) AS k (Kind, Meanings, Takes);
