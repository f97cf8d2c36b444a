-- The levels that each slot of a job can reach, and what is assumed before the data has its say: how often two values
-- that are related reach each level, in a match and in a lookalike, and how often a match's values are not related at all.
CREATE VIEW er_internal.SlotLevel
AS
SELECT
    a.JobId,
    a.Slot,
    p.Level,
    p.InMatch / SUM(p.InMatch) OVER (PARTITION BY a.JobId, a.Slot) AS MatchShare,
    lookalike.Pairs / SUM(lookalike.Pairs) OVER (PARTITION BY a.JobId, a.Slot) AS LookalikeShare,
    IIF(a.Comparison IN (N'Name', N'Date', N'Text'), 3e-2, 8e-2) AS MatchMiss,
    CASE a.Comparison WHEN N'Address' THEN 97e-2 WHEN N'Code' THEN 80e-2 WHEN N'Phone' THEN 50e-2 WHEN N'Date' THEN 3e-2 ELSE 20e-2 END AS MovedMiss
FROM er_internal.Attribute AS a
JOIN
(
    VALUES
        (0, 1, 0e0, 0e0), (0, 2, 3e0, 3e0), (0, 3, 3e0, 3e0), (0, 4, 5e0, 4e0), (0, 5, 12e0, 10e0), (0, 6, 75e0, 75e0), (0, 7, 2e0, 2e0),
        (1, 1, 0e0, 0e0), (1, 11, 1e0, 20e0), (1, 12, 1e0, 20e0), (1, 13, 2e0, 15e0), (1, 14, 3e0, 10e0), (1, 15, 5e0, 8e0),
        (1, 16, 7e0, 5e0), (1, 17, 10e0, 3e0), (1, 18, 12e0, 2e0), (1, 19, 15e0, 1e0), (1, 6, 30e0, 10e0),
        -- Two measures of one thing, such as its prices, often differ a little.
        (2, 1, 0e0, 0e0), (2, 2, 8e0, 15e0), (2, 3, 20e0, 10e0), (2, 4, 12e0, 4e0), (2, 5, 1e0, 1e0), (2, 6, 58e0, 69e0), (2, 7, 1e0, 1e0)
) AS p (Sort, Level, InMatch, InLookalike) ON p.Sort = CASE a.Comparison WHEN N'Text' THEN 1 WHEN N'Number' THEN 2 ELSE 0 END
-- A product's variants show a telling difference, so few lookalikes are left with nearly its name.
CROSS APPLY (SELECT p.InLookalike * IIF(a.Meaning = N'Product' AND p.Level IN (6, 19), 5e-2, 1e0) AS Pairs) AS lookalike
WHERE a.Slot IS NOT NULL;
