-- The levels of ER.Clr's comparisons. The priors are relative: how often values that are related reach each level,
-- in a match and in a lookalike, before the data has its say.
CREATE VIEW er_internal.Level
AS
SELECT Level, Description COLLATE Latin1_General_100_BIN2 AS Description, OfText, OfValue, MatchPrior, LookalikePrior
FROM
(
    VALUES
        (1, N'different', 1, 1, 0e0, 0e0),
        (2, N'slightly alike', 0, 1, 3e0, 3e0),
        (3, N'partly alike', 0, 1, 3e0, 3e0),
        (4, N'similar', 0, 1, 5e0, 4e0),
        (5, N'one slip apart', 0, 1, 12e0, 10e0),
        (6, N'equal', 1, 1, 75e0, 75e0),
        (7, N'equal, in another column', 0, 1, 2e0, 2e0),
        (11, N'10% alike in words', 1, 0, 1e0, 20e0),
        (12, N'20% alike in words', 1, 0, 1e0, 20e0),
        (13, N'30% alike in words', 1, 0, 2e0, 15e0),
        (14, N'40% alike in words', 1, 0, 3e0, 10e0),
        (15, N'50% alike in words', 1, 0, 5e0, 8e0),
        (16, N'60% alike in words', 1, 0, 7e0, 5e0),
        (17, N'70% alike in words', 1, 0, 10e0, 3e0),
        (18, N'80% alike in words', 1, 0, 12e0, 2e0),
        (19, N'90% alike in words', 1, 0, 15e0, 1e0)
) AS l (Level, Description, OfText, OfValue, MatchPrior, LookalikePrior);
