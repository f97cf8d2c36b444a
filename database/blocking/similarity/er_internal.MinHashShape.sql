-- The bands and rows that find 95% of the pairs of a given similarity. More rows let fewer dissimilar pairs through,
-- so it takes the most that fit in a signature of 256 places.
CREATE FUNCTION er_internal.MinHashShape (@Jaccard float)
RETURNS TABLE
AS
RETURN
    SELECT TOP (1) CAST(b.Bands AS int) AS Bands, r.BandRows
    FROM (VALUES (1), (2), (3), (4), (5), (6), (7), (8), (10), (12), (16), (24), (32)) AS r (BandRows)
    CROSS APPLY (SELECT POWER(@Jaccard, r.BandRows) AS Collision) AS c
    CROSS APPLY
    (
        -- Clamped, because a logarithm of 0 or a division by LOG(1) is an error.
        SELECT CEILING(LOG(0.05e0)
            / LOG(1 - CASE WHEN c.Collision > 0.99 THEN 0.99 WHEN c.Collision < 1e-6 THEN 1e-6 ELSE c.Collision END)) AS Bands
    ) AS b
    WHERE b.Bands * r.BandRows <= 256
    ORDER BY r.BandRows DESC;
