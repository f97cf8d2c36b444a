-- Fills the caller's #er_GroundRule over its #er_Variable. A body A and B implying C loses max(0, A + B - 1 - C).
CREATE PROCEDURE er_internal.GroundRules
    @JobId int,
    @IsByContext bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    TRUNCATE TABLE #er_GroundRule;

    -- Rule 3: SIM implies SAME.
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign)
    SELECT 3, 1, Prior, VariableId, -1 FROM #er_Variable WHERE RightKey > 0 AND Prior > 0;

    EXEC er_internal.GroundTransitivity;
    EXEC er_internal.GroundNewEntities;
    EXEC er_internal.GroundLabels @JobId;
    EXEC er_internal.GroundRelations @IsByContext;

    IF EXISTS (SELECT 1 FROM #er_RuleWeight WHERE RuleId > 100)
        EXEC er_internal.GroundTemplates @JobId;

    EXEC er_internal.GroundSparsity;

    -- Rules 1 and 2, the priors.
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign)
    SELECT 1, 1, 0, VariableId, 1 FROM #er_Variable WHERE RightKey > 0
    UNION ALL
    SELECT 2, 1, 1, VariableId, -1 FROM #er_Variable WHERE RightKey > 0;
END;
