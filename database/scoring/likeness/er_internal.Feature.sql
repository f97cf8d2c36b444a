-- The features that every pair has, by their places in its vector. Spread is how far answers are expected to move each weight.
CREATE VIEW er_internal.Feature
AS
SELECT Place, Name COLLATE Latin1_General_100_BIN2 AS Name, Spread
FROM
(
    VALUES
        (1, N'Likeness', 1e0),         -- The next three together, raised or lowered by OtherColumns.
        (2, N'Words', 1e0),            -- The cosine of the names' words, rare ones weighing most.
        (3, N'Letters', 1e0),          -- The cosine of their runs of three letters.
        (4, N'Contained', 1e0),        -- How much of one name is in the other.
        (5, N'SharedRarity', 1e0),     -- How rare all that they share is.
        (6, N'BothLack', 1e0),         -- The rarest word that each name lacks: the lesser of the two,
        (7, N'EitherLacks', 1e0),      -- and the greater.
        (8, N'SwappedWord', 1e0),      -- Each of two short names has a word that the other lacks.
        (9, N'SharedCode', 1e0),       -- The rarest shared word with a digit.
        (10, N'CodesDiffer', 1e0),     -- Each has such a word that the other lacks.
        (11, N'FirstWord', 1e0),       -- Each one's first word is in the other.
        (12, N'SameName', 1e0),
        (13, N'SameModel', 1e0),       -- The first word that looks like a model's name is in the other, or neither's is.
        (14, N'OtherColumns', 1.5e0),  -- How the other identifying columns agree, on balance;
        (15, N'BestOther', 1e0),       -- the most telling one that agrees,
        (16, N'WorstOther', 1e0),      -- and the most telling one that differs.
        (17, N'Constant', 1e0),
        (18, N'Agreement', 1e0),       -- The log-odds by the model of agreement, levelling off.
        (19, N'Richness', 0e0),        -- The same for all of a job's pairs.
        (20, N'LeastMargin', 1e0),     -- Its lead over the best rival: at the end where that is less,
        (21, N'MostMargin', 1e0),      -- and at the other.
        (22, N'Ahead', 0.7e0),         -- LeastMargin, levelling off.
        (23, N'RunnersUp', 1e0),       -- How alike the next three rivals are.
        (24, N'Barred', 2e0),          -- There is a telling difference.
        (25, N'FirstRepeats', 2e0),    -- The earlier source's record has no better partner, though that partner has;
        (26, N'SecondRepeats', 2e0),   -- and the same of the later source's.
        (27, N'Verdict', 2e0)          -- The label-free score itself, which answers can thus cancel.
) AS f (Place, Name, Spread);
