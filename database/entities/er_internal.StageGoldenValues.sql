-- Fills the caller's #er_PublishValue and #er_StaleValue for the entities of its #er_PublishMember and #er_FormerMember.
-- Most values have no rival, so only the rest are ranked.
CREATE PROCEDURE er_internal.StageGoldenValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SurvivalRule
    (
        PredicateId int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        AttributeId int NOT NULL,
        Survivorship nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        SourceRank int NOT NULL,
        NewestById int NULL,
        -- Whether one record can hold several values of the attribute.
        IsMultivalued bit NOT NULL
    );
    CREATE TABLE #er_OfferedValue
    (
        EntityId bigint NOT NULL,
        AttributeId int NOT NULL,
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        ValueId bigint NOT NULL
    );
    CREATE TABLE #er_ValueContest
    (
        EntityId bigint NOT NULL,
        AttributeId int NOT NULL,
        RecordKey int NOT NULL,
        ValueId bigint NOT NULL,
        IsContested bit NOT NULL
    );

    EXEC er_internal.ChooseSurvivalRules @JobId;

    INSERT #er_PublishValue WITH (TABLOCK) (EntityId, AttributeId, RecordKey, ValueId)
    SELECT m.EntityId, r.AttributeId, t.RecordKey, t.ValueId
    FROM #er_PublishMember AS m
    JOIN er_internal.Triple AS t ON t.SourceId = m.SourceId AND t.RecordKey = m.RecordKey
    JOIN #er_SurvivalRule AS r ON r.PredicateId = t.PredicateId
    WHERE m.EntitySize = 1
        AND r.IsMultivalued = 0
        AND NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS x WHERE x.JobId = @JobId AND x.ValueId = t.ValueId);

    DECLARE @AnyMultivalued bit = CASE WHEN EXISTS (SELECT 1 FROM #er_SurvivalRule WHERE IsMultivalued = 1) THEN 1 ELSE 0 END;

    INSERT #er_OfferedValue WITH (TABLOCK) (EntityId, AttributeId, RecordKey, PredicateId, ValueId)
    SELECT m.EntityId, r.AttributeId, t.RecordKey, t.PredicateId, t.ValueId
    FROM #er_PublishMember AS m
    JOIN er_internal.Triple AS t ON t.SourceId = m.SourceId AND t.RecordKey = m.RecordKey
    JOIN #er_SurvivalRule AS r ON r.PredicateId = t.PredicateId
    WHERE (m.EntitySize > 1 OR @AnyMultivalued = 1)
        AND (m.EntitySize > 1 OR r.IsMultivalued = 1)
        AND NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS x WHERE x.JobId = @JobId AND x.ValueId = t.ValueId);

    INSERT #er_ValueContest (EntityId, AttributeId, RecordKey, ValueId, IsContested)
    SELECT EntityId, AttributeId, MIN(RecordKey), MIN(ValueId), CASE WHEN MIN(ValueId) = MAX(ValueId) THEN 0 ELSE 1 END
    FROM #er_OfferedValue
    GROUP BY EntityId, AttributeId;

    -- Even when all agree, the newest record is the one to name.
    UPDATE #er_ValueContest
    SET IsContested = 1
    WHERE AttributeId IN (SELECT AttributeId FROM #er_SurvivalRule WHERE Survivorship = N'Newest');

    INSERT #er_PublishValue WITH (TABLOCK) (EntityId, AttributeId, RecordKey, ValueId)
    SELECT EntityId, AttributeId, RecordKey, ValueId FROM #er_ValueContest WHERE IsContested = 0;

    EXEC er_internal.RankContestedValues @JobId;

    IF EXISTS (SELECT 1 FROM #er_FormerMember)
        EXEC er_internal.KeepChangedValues @JobId;
END;
