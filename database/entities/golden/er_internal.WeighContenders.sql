-- Fills the caller's #er_Contender with the rival values of each open #er_ValueContest, and what speaks for them.
CREATE PROCEDURE er_internal.WeighContenders
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Another record that has the value, in any spelling, counts for more than anything that the column can say.
    DECLARE @PerRecord float = 50, @OfMajority float = 6;

    CREATE TABLE #er_Rival
    (
        EntityId bigint NOT NULL,
        AttributeId int NOT NULL,
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        ValueId bigint NOT NULL,
        Offers int NOT NULL,
        MajorityId bigint NULL
    );
    CREATE TABLE #er_RivalValue
    (
        ValueId bigint NOT NULL PRIMARY KEY,
        Length int NOT NULL,
        TextHash bigint NOT NULL,
        CleanHash bigint NOT NULL,
        Support float NOT NULL
    );

    -- A majority wins under MostFrequent whatever else is true, so those values are not weighed. Longest needs a group's lengths.
    WITH Majority AS
    (
        SELECT c.EntityId, c.AttributeId, o.ValueId
        FROM #er_ValueContest AS c
        JOIN #er_OfferedValue AS o ON o.EntityId = c.EntityId AND o.AttributeId = c.AttributeId
        WHERE c.IsContested = 1
            AND c.Offers > 2
            AND c.AttributeId NOT IN
            (
                SELECT AttributeId
                FROM #er_SurvivalRule
                WHERE Survivorship <> N'MostFrequent' OR IsMultivalued = 1
                    OR GroupId IN (SELECT AttributeId FROM #er_SurvivalRule WHERE Survivorship = N'Longest')
            )
        GROUP BY c.EntityId, c.AttributeId, o.ValueId
        HAVING COUNT(*) * 2 > MIN(c.Offers)
    )
    INSERT #er_Rival (EntityId, AttributeId, RecordKey, PredicateId, ValueId, Offers, MajorityId)
    SELECT o.EntityId, o.AttributeId, o.RecordKey, o.PredicateId, o.ValueId, c.Offers, m.ValueId
    FROM #er_ValueContest AS c
    JOIN #er_OfferedValue AS o ON o.EntityId = c.EntityId AND o.AttributeId = c.AttributeId
    LEFT JOIN Majority AS m ON m.EntityId = c.EntityId AND m.AttributeId = c.AttributeId
    WHERE c.IsContested = 1;

    IF ROWCOUNT_BIG() = 0
        RETURN;

    EXEC er_internal.WeighValues @JobId;

    INSERT #er_Contender (EntityId, AttributeId, RecordKey, PredicateId, ValueId, Length, TextHash, Votes, Support)
    SELECT EntityId, AttributeId, RecordKey, PredicateId, ValueId, 0, 0, IIF(ValueId = MajorityId, Offers, 1), IIF(ValueId = MajorityId, @OfMajority, 0)
    FROM #er_Rival
    WHERE MajorityId IS NOT NULL
    UNION ALL
    SELECT c.EntityId, c.AttributeId, c.RecordKey, c.PredicateId, c.ValueId, v.Length, v.TextHash, 1, v.Support
    FROM #er_Rival AS c
    JOIN #er_RivalValue AS v ON v.ValueId = c.ValueId
    WHERE c.Offers <= 2
    UNION ALL
    SELECT
        c.EntityId, c.AttributeId, c.RecordKey, c.PredicateId, c.ValueId, v.Length, v.TextHash,
        COUNT(*) OVER (PARTITION BY c.EntityId, c.AttributeId, v.TextHash),
        v.Support + @PerRecord * COUNT(*) OVER (PARTITION BY c.EntityId, c.AttributeId, v.CleanHash)
    FROM #er_Rival AS c
    JOIN #er_RivalValue AS v ON v.ValueId = c.ValueId
    WHERE c.Offers > 2 AND c.MajorityId IS NULL;
END;
