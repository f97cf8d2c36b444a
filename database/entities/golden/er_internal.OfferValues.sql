-- Sorts the values of the caller's #er_PublishMember: those with no possible rival go straight to its #er_PublishValue,
-- and the others to its #er_OfferedValue, with a row in its #er_ValueContest for each entity and attribute.
CREATE PROCEDURE er_internal.OfferValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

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

    INSERT #er_ValueContest (EntityId, AttributeId, RecordKey, ValueId, Offers, IsContested)
    SELECT EntityId, AttributeId, MIN(RecordKey), MIN(ValueId), COUNT(*), CASE WHEN MIN(ValueId) = MAX(ValueId) THEN 0 ELSE 1 END
    FROM #er_OfferedValue
    GROUP BY EntityId, AttributeId;

    -- Even when all agree, the newest record is the one to name.
    UPDATE #er_ValueContest
    SET IsContested = 1
    WHERE AttributeId IN (SELECT AttributeId FROM #er_SurvivalRule WHERE Survivorship = N'Newest');
END;
