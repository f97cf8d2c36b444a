-- Measures on random pairs how often unrelated records agree.
CREATE PROCEDURE er_internal.EstimateChance
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleRecords int = 5000, @MostBits int = 12, @Layout nvarchar(32), @Records int;
    SELECT @Layout = Layout, @Records = Records FROM er_internal.JobProfile WHERE JobId = @JobId;

    CREATE TABLE #er_Shuffled (Place int NOT NULL PRIMARY KEY, Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ChancePattern (Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    DELETE er_internal.ChanceLevel WHERE JobId = @JobId;

    -- The order of fingerprints is a shuffle that does not depend on the order of the rows.
    INSERT #er_Shuffled (Place, Packed)
    SELECT ROW_NUMBER() OVER (ORDER BY Fingerprint), MIN(Packed)
    FROM er_internal.JobRecord
    WHERE JobId = @JobId AND Fingerprint % (1 + @Records / @SampleRecords) = 0
    GROUP BY Fingerprint;

    INSERT #er_ChancePattern (Pattern)
    SELECT er_internal.ComparePair(a.Packed, b.Packed, @Layout)
    FROM #er_Shuffled AS a
    CROSS APPLY (VALUES (a.Place + 1), (a.Place + 2), (a.Place + 3), (a.Place + 4), (a.Place + 5), (a.Place + 6)) AS step (Place)
    JOIN #er_Shuffled AS b ON b.Place = step.Place;

    WITH Counted AS
    (
        SELECT l.Slot, l.Level, COUNT(*) AS Pairs, SUM(POWER(2e0, IIF(l.Bits < @MostBits, l.Bits, @MostBits))) AS Rarities
        FROM #er_ChancePattern AS p
        CROSS APPLY er_internal.PatternLevels(@JobId, p.Pattern) AS l
        GROUP BY l.Slot, l.Level
    ),
    Smoothed AS
    (
        SELECT s.Slot, s.Level, COALESCE(c.Pairs, 0) + 1e0 AS Pairs, COALESCE(c.Rarities, 0e0) / SUM(COALESCE(c.Pairs, 0) + 1e0) OVER (PARTITION BY s.Slot) AS Scale
        FROM er_internal.SlotLevel AS s
        LEFT JOIN Counted AS c ON c.Slot = s.Slot AND c.Level = s.Level
        WHERE s.JobId = @JobId
    )
    -- The few random pairs that reach the highest levels are mostly true matches, so there rarity alone gives the chance.
    INSERT er_internal.ChanceLevel (JobId, Slot, Level, Probability, Scale)
    SELECT @JobId, Slot, Level, Pairs / SUM(Pairs) OVER (PARTITION BY Slot),
        CASE WHEN Level < 5 THEN Pairs / SUM(Pairs) OVER (PARTITION BY Slot) WHEN Scale < 1 OR Level = 6 OR Level >= 16 THEN 1e0 ELSE Scale END
    FROM Smoothed;
END;
