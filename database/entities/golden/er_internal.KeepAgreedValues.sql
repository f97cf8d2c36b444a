-- Adds to the caller's #er_PublishValue each #er_ValueContest that has one value. In a group, the chosen record must have it.
CREATE PROCEDURE er_internal.KeepAgreedValues
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_PublishValue WITH (TABLOCK) (EntityId, AttributeId, RecordKey, ValueId)
    SELECT EntityId, AttributeId, RecordKey, ValueId
    FROM #er_ValueContest
    WHERE IsContested = 0 AND AttributeId IN (SELECT AttributeId FROM #er_SurvivalRule WHERE GroupId IS NULL)
    UNION ALL
    SELECT c.EntityId, c.AttributeId, g.RecordKey, c.ValueId
    FROM #er_ValueContest AS c
    JOIN (SELECT DISTINCT AttributeId, GroupId FROM #er_SurvivalRule WHERE GroupId IS NOT NULL) AS r ON r.AttributeId = c.AttributeId
    JOIN #er_GroupChoice AS g ON g.EntityId = c.EntityId AND g.GroupId = r.GroupId
    WHERE c.IsContested = 0 AND EXISTS (SELECT 1 FROM #er_OfferedValue AS o WHERE o.RecordKey = g.RecordKey AND o.ValueId = c.ValueId);
END;
