-- Stores the model that EM starts from, and fills the caller's #er_PairSpace.
-- Its #er_ClassPrior and #er_LevelPrior get pairs imagined in advance, which keep every probability from zero.
CREATE PROCEDURE er_internal.StartModel
    @JobId int,
    @Sampled float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_UnsharedSlot (Slot int NOT NULL PRIMARY KEY);

    EXEC er_internal.JudgeDifferences @JobId, @Sampled;
    EXEC er_internal.DropSparseLookalikes @JobId;
    EXEC er_internal.FindUnsharedSlots @JobId;

    -- People who move house differ in street, town and postcode at once, which one class of matches cannot express.
    DECLARE @HasMovers bit = IIF(
        EXISTS (SELECT 1 FROM er_internal.Attribute WHERE JobId = @JobId AND Slot IS NOT NULL AND Comparison = N'Address')
        AND EXISTS (SELECT 1 FROM er_internal.LastingSlot WHERE JobId = @JobId), 1, 0);
    DECLARE @Lookalikes int = 3 + @HasMovers, @ImaginedPairs float = 10, @Records int, @Slots int;
    SELECT @Records = Records, @Slots = LEN(Layout) FROM er_internal.JobProfile WHERE JobId = @JobId;

    INSERT #er_PairSpace (Pairs, FirstSeats, SecondSeats)
    SELECT Pairs, FirstSeats, SecondSeats FROM er_internal.PairSpace WHERE JobId = @JobId;

    -- One attribute cannot tell matches from lookalikes, and two hardly can, so there the prior grows with the data.
    -- Competition between rivals does much of that work.
    DECLARE @Anchor float = @Records * @Sampled / POWER(CAST(IIF(@Slots = 0, 1, @Slots) AS float), 4)
        * IIF(EXISTS (SELECT 1 FROM #er_Contest), 0.1, 1.0);

    INSERT #er_ClassPrior (ClassId, Kind, Pairs)
    SELECT 1, N'Match', 1 + @Anchor
    UNION ALL
    SELECT 2, N'Moved', 0.1 WHERE @HasMovers = 1
    UNION ALL
    SELECT 1 + @HasMovers + Number, N'Lookalike', (1 + @Anchor) / @Lookalikes FROM (VALUES (1), (2), (3), (4)) AS k (Number) WHERE Number <= @Lookalikes;

    DELETE er_internal.ModelClass WHERE JobId = @JobId;
    DELETE er_internal.ModelLevel WHERE JobId = @JobId;

    INSERT er_internal.ModelClass (JobId, ClassId, IsMatch, PriorOdds)
    SELECT @JobId, ClassId, IIF(Kind = N'Lookalike', 0, 1), 0.2 * (@Records + 1) / COALESCE((SELECT Pairs FROM #er_PairSpace), 1)
    FROM #er_ClassPrior;

    -- Lookalike classes that started equal would stay equal, so each leans to its own share of the slots.
    -- None of them may claim the pairs that share what entities do not.
    SELECT
        k.ClassId,
        s.Slot,
        s.Level,
        IIF(unshared.Slot IS NULL, k.Pairs, 1e7) AS Pairs,
        IIF(k.Kind = N'Lookalike', s.LookalikeShare, s.MatchShare) AS Share,
        CASE k.Kind WHEN N'Match' THEN s.MatchMiss WHEN N'Moved' THEN s.MovedMiss ELSE IIF(unshared.Slot IS NULL, 0.5, 0.9999) END AS Miss,
        CASE WHEN k.Kind <> N'Lookalike' OR unshared.Slot IS NOT NULL THEN 0 WHEN (s.Slot + k.ClassId) % @Lookalikes = 0 THEN -0.2 ELSE 0.2 END AS Lean
    INTO #er_Start
    FROM er_internal.SlotLevel AS s
    CROSS JOIN #er_ClassPrior AS k
    LEFT JOIN #er_UnsharedSlot AS unshared ON unshared.Slot = s.Slot AND k.Kind = N'Lookalike'
    WHERE s.JobId = @JobId;

    INSERT #er_LevelPrior (ClassId, Slot, Level, Pairs)
    SELECT ClassId, Slot, Level, (@ImaginedPairs + Pairs) * IIF(Level = 1, Miss, (1 - Miss) * Share) FROM #er_Start;

    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability)
    SELECT @JobId, ClassId, Slot, Level, IIF(Level = 1, Miss + Lean, (1 - Miss - Lean) * Share) FROM #er_Start;
END;
