-- What a move leaves alone: dates and e-mail addresses. A phone often stays behind, so it serves only where there is neither.
CREATE VIEW er_internal.LastingSlot
AS
SELECT ranked.JobId, ranked.Slot
FROM
(
    SELECT JobId, Slot, RANK() OVER (PARTITION BY JobId ORDER BY IIF(Comparison = N'Phone', 2, 1)) AS Place
    FROM er_internal.Attribute
    WHERE Slot IS NOT NULL AND Comparison IN (N'Date', N'Email', N'Phone')
) AS ranked
WHERE ranked.Place = 1;
