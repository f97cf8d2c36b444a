-- What ER.Clr remarks on two values beside their level: spellings that agree, and differences that tell two entities apart.
CREATE VIEW er_internal.Remark
AS
SELECT Remark, Name COLLATE Latin1_General_100_BIN2 AS Name, Description COLLATE Latin1_General_100_BIN2 AS Description, IIF(Remark >= 10, 1, 0) AS IsTelling
FROM
(
    VALUES
        (1, N'Nickname', N'forms of one given name'),
        (2, N'Acronym', N'a name and its acronym'),
        (3, N'RareSlip', N'a rare slip of a common value'),
        (4, N'SameNumber', N'one number, written in two ways'),
        (10, N'GivenName', N'another given name'),
        (11, N'WholeName', N'another given name and surname'),
        (12, N'MiddleName', N'another middle name'),
        (13, N'Generation', N'another generation'),
        (14, N'Sex', N'another sex'),
        (15, N'BirthDate', N'born a generation apart'),
        (16, N'HouseNumber', N'another house number'),
        (17, N'Unit', N'another unit'),
        (18, N'Box', N'another box number'),
        (19, N'Street', N'another street'),
        (20, N'Apart', N'more than 500 m apart'),
        (21, N'FarApart', N'more than 50 km apart'),
        (22, N'Organisation', N'other distinctive words'),
        (23, N'Quantity', N'another quantity'),
        (24, N'Model', N'another model or number'),
        (25, N'Variant', N'another colour, size or edition'),
        (26, N'Identifier', N'another identifier'),
        (27, N'DocumentDate', N'another date of issue'),
        (28, N'CommonValue', N'another value that is common too'),
        (29, N'Town', N'another town'),
        (30, N'OneOfIdentifiers', N'another identifier, though a second is equal')
) AS r (Remark, Name, Description);
