-- Rules 7 and 8, into the caller's #er_GroundRule: a record is likely to be a new entity, unless it matches an existing one.
CREATE PROCEDURE er_internal.GroundNewEntities
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign)
    SELECT 7, 1, 1, VariableId, -1 FROM #er_Variable WHERE RightKey = 0 AND LeftKey > 0;

    IF @@ROWCOUNT > 0
        INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
        SELECT 8, 1, -1, existing.VariableId, 1, new.VariableId, 1
        FROM #er_Variable AS existing
        CROSS APPLY (VALUES (existing.LeftKey), (existing.RightKey)) AS side (RecordKey)
        JOIN #er_Variable AS new ON new.LeftKey = side.RecordKey AND new.RightKey = 0
        WHERE existing.RightKey > 0;
END;
