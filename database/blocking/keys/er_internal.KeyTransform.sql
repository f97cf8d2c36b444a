-- The ways to make key values from a property. er_internal.TransformValues does the work.
CREATE VIEW er_internal.KeyTransform
AS
SELECT Name COLLATE Latin1_General_100_BIN2 AS Name, DefaultLength, MaxLength
FROM
(
    VALUES
        (N'Value', 0, 0),
        (N'Tokens', 0, 0),
        (N'Prefix', 3, 400),
        (N'Initials', 8, 8),
        (N'Year', 0, 0),
        (N'Phonetic', 0, 0),
        (N'Nysiis', 0, 0),
        (N'QGrams', 2, 400)
) AS transform (Name, DefaultLength, MaxLength);
