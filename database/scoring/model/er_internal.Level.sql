-- The levels of ER.Clr's comparisons, apart from 0 for a missing value.
CREATE VIEW er_internal.Level
AS
SELECT Level, Description COLLATE Latin1_General_100_BIN2 AS Description, IsAgreement
FROM
(
    VALUES
        (1, N'different', 0),
        (2, N'slightly alike', 0),
        (3, N'partly alike', 0),
        (4, N'similar', 1),
        (5, N'one slip apart', 1),
        (6, N'equal', 1),
        (7, N'equal, in another column', 1),
        (11, N'10% alike in words', 0),
        (12, N'20% alike in words', 0),
        (13, N'30% alike in words', 0),
        (14, N'40% alike in words', 0),
        (15, N'50% alike in words', 0),
        (16, N'60% alike in words', 1),
        (17, N'70% alike in words', 1),
        (18, N'80% alike in words', 1),
        (19, N'90% alike in words', 1)
) AS l (Level, Description, IsAgreement);
