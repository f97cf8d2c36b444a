-- Leaves in the caller's #er_PublishValue only what is not yet published, and lists in its #er_StaleValue
-- the published values of its #er_FormerMember that no longer hold.
CREATE PROCEDURE er_internal.KeepChangedValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_StaleValue (EntityId, AttributeId)
    SELECT g.EntityId, g.AttributeId
    FROM er_internal.GoldenValue AS g
    WHERE g.JobId = @JobId
        AND g.EntityId IN (SELECT EntityId FROM #er_FormerMember)
        AND NOT EXISTS
        (
            SELECT 1
            FROM #er_PublishValue AS p
            WHERE p.EntityId = g.EntityId AND p.AttributeId = g.AttributeId AND p.RecordKey = g.RecordKey AND p.ValueId = g.ValueId
        );

    DELETE p
    FROM #er_PublishValue AS p
    JOIN er_internal.GoldenValue AS g
        ON g.JobId = @JobId AND g.EntityId = p.EntityId AND g.AttributeId = p.AttributeId
        AND g.RecordKey = p.RecordKey AND g.ValueId = p.ValueId;
END;
