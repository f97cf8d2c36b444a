-- Stores the model that EM starts from, and fills the caller's #PairSpace.
-- Its #ClassPrior and #LevelPrior get pairs imagined in advance, which keep every probability from zero.
CREATE PROCEDURE er_internal.StartModel
    @JobId int,
    @Sampled float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Lookalikes int = 3, @ImaginedPairs float = 10, @Records int, @Slots int;
    SELECT @Records = Records, @Slots = LEN(Layout) FROM er_internal.JobProfile WHERE JobId = @JobId;

    INSERT #PairSpace (Pairs, FirstSeats, SecondSeats)
    SELECT Pairs, FirstSeats, SecondSeats FROM er_internal.PairSpace WHERE JobId = @JobId;

    -- One attribute cannot tell matches from lookalikes, and two hardly can, so there the prior grows with the data.
    -- Competition between rivals does much of that work.
    DECLARE @Anchor float = @Records * @Sampled / POWER(CAST(IIF(@Slots = 0, 1, @Slots) AS float), 4)
        * IIF(EXISTS (SELECT 1 FROM #Contest), 0.1, 1.0);

    INSERT #ClassPrior (ClassId, Pairs)
    SELECT ClassId, IIF(ClassId = 1, 1 + @Anchor, (1 + @Anchor) / @Lookalikes) FROM (VALUES (1), (2), (3), (4)) AS k (ClassId);

    INSERT #LevelPrior (ClassId, Slot, Level, Pairs)
    SELECT k.ClassId, s.Slot, s.Level,
        (@ImaginedPairs + k.Pairs) * CASE
            WHEN k.ClassId = 1 THEN IIF(s.Level = 1, s.MatchMiss, (1 - s.MatchMiss) * s.MatchShare)
            ELSE IIF(s.Level = 1, 0.5, 0.5 * s.LookalikeShare)
        END
    FROM er_internal.SlotLevel AS s
    CROSS JOIN #ClassPrior AS k
    WHERE s.JobId = @JobId;

    DELETE er_internal.ModelClass WHERE JobId = @JobId;
    DELETE er_internal.ModelLevel WHERE JobId = @JobId;

    INSERT er_internal.ModelClass (JobId, ClassId, IsMatch, PriorOdds)
    SELECT @JobId, k.ClassId, IIF(k.ClassId = 1, 1, 0), 0.2 * (@Records + 1) / COALESCE((SELECT Pairs FROM #PairSpace), 1)
    FROM #ClassPrior AS k;

    -- Lookalike classes that started equal would stay equal, so each leans to its own third of the slots.
    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability)
    SELECT @JobId, k.ClassId, s.Slot, s.Level, IIF(s.Level = 1, start.Miss, (1 - start.Miss) * IIF(k.ClassId = 1, s.MatchShare, s.LookalikeShare))
    FROM er_internal.SlotLevel AS s
    CROSS JOIN #ClassPrior AS k
    CROSS APPLY (SELECT CASE WHEN k.ClassId = 1 THEN s.MatchMiss WHEN (s.Slot + k.ClassId + 1) % @Lookalikes = 0 THEN 0.3 ELSE 0.7 END AS Miss) AS start
    WHERE s.JobId = @JobId;
END;
