-- EM may use a lookalike class for a kind of true match, such as the sparse or badly typed ones. A class of the caller's
-- #er_ClassPrior counts as matches unless it seldom agrees on something telling on which matches usually do, as a household
-- seldom does on first names. Where rivals compete, the lookalikes are the losers, and stay non-matches.
CREATE PROCEDURE er_internal.NameMatchClasses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MayPromote bit = IIF(
        NOT EXISTS (SELECT 1 FROM #er_Contest) AND (SELECT LEN(Layout) FROM er_internal.JobProfile WHERE JobId = @JobId) >= 3, 1, 0);

    WITH Agreement AS
    (
        SELECT m.ClassId, m.Slot, SUM(m.Probability) AS Share, SUM(c.Probability) AS ByChance
        FROM er_internal.ModelLevel AS m
        JOIN er_internal.Level AS l ON l.Level = m.Level AND l.IsAgreement = 1
        JOIN er_internal.ChanceLevel AS c ON c.JobId = @JobId AND c.Slot = m.Slot AND c.Level = m.Level
        WHERE m.JobId = @JobId
        GROUP BY m.ClassId, m.Slot
    ),
    Unshared AS
    (
        SELECT a.Slot FROM Agreement AS a JOIN #er_ClassPrior AS k ON k.ClassId = a.ClassId AND k.Kind = N'Lookalike' GROUP BY a.Slot HAVING MAX(a.Share) < 0.01
    ),
    Conflict AS
    (
        SELECT
            own.ClassId,
            COUNT(*) AS TellingSlots,
            SUM(IIF(own.Share < 0.25 * matches.Share, 1, 0)) AS Conflicts,
            SUM(slot.IsLasting) AS LastingSlots,
            SUM(IIF(own.Share < 0.25 * matches.Share, slot.IsLasting, 0)) AS LastingConflicts,
            SUM(IIF(own.Share < 0.5 * matches.Share, slot.IsLasting, 0)) AS WeakLastingSlots,
            MAX(IIF(a.Meaning = N'Identifier' AND unshared.Slot IS NOT NULL AND own.Share >= 0.5 * matches.Share, 1, 0)) AS SharesIdentifier
        FROM Agreement AS own
        JOIN Agreement AS matches ON matches.ClassId = 1 AND matches.Slot = own.Slot
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = own.Slot
        LEFT JOIN Unshared AS unshared ON unshared.Slot = own.Slot
        CROSS APPLY (SELECT IIF(a.Comparison IN (N'Name', N'Date', N'Text'), 1, 0) AS IsLasting) AS slot
        WHERE matches.Share > 0.4 AND matches.ByChance < 0.25
        GROUP BY own.ClassId
    ),
    Sized AS
    (
        SELECT ClassId, FittedPairs AS Pairs FROM #er_ClassPrior WHERE FittedPairs >= 1e-4
    )
    -- A minority may differ in what changes over time, such as an address, or in one attribute out of many.
    -- But a class that is weak on most of what lasts is a mixture of strangers, of whom some share a name and others a date.
    -- Movers may differ in one name as well, which is their town's, and in any number if they keep an identifier that others do not share.
    UPDATE k
    SET IsMatch =
        CASE
            WHEN start.Kind = N'Moved' THEN IIF(c.LastingConflicts <= 1 AND own.Pairs < matches.Pairs, 1, c.SharesIdentifier)
            WHEN @MayPromote = 0 OR own.Pairs < 20 THEN 0
            WHEN c.Conflicts = 0 THEN 1
            WHEN 2 * c.WeakLastingSlots > c.LastingSlots THEN 0
            WHEN own.Pairs < matches.Pairs / 2 AND (c.LastingConflicts = 0 OR 7 * c.Conflicts <= c.TellingSlots) THEN 1
            ELSE 0
        END
    FROM er_internal.ModelClass AS k
    JOIN #er_ClassPrior AS start ON start.ClassId = k.ClassId AND start.Kind <> N'Match'
    JOIN Conflict AS c ON c.ClassId = k.ClassId
    JOIN Sized AS own ON own.ClassId = k.ClassId
    JOIN Sized AS matches ON matches.ClassId = 1
    WHERE k.JobId = @JobId;
END;
