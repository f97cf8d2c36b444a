-- Fits the caller's #er_RuleWeight so that inference, with the known pairs of its #er_Variable hidden, comes closest to them,
-- and stores the weights. Each step moves every weight the way that helps, by a factor that shrinks when the way turns (Rprop).
CREATE PROCEDURE er_internal.LearnRuleWeights
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Step int = 0, @Steps int = 12, @Loss float, @FirstLoss float, @BestLoss float;

    SELECT VariableId, Truth AS Label INTO #er_LabelledVariable FROM #er_Variable WHERE IsFixed = 1 AND VariableId > 0;
    SELECT RuleId, Weight AS BestWeight, 0.6e0 AS Stride, 0 AS Direction INTO #er_Learning FROM #er_RuleWeight;

    UPDATE #er_Variable SET IsFixed = 0 WHERE VariableId > 0;

    WHILE @Step <= @Steps
    BEGIN
        EXEC er_internal.MinimiseHinges @MostRounds = 40, @Tolerance = 1e-3;

        SELECT @Loss = ROUND(AVG(SQUARE(v.Truth - l.Label)), 6) FROM #er_LabelledVariable AS l JOIN #er_Variable AS v ON v.VariableId = l.VariableId;
        SET @FirstLoss = COALESCE(@FirstLoss, @Loss);

        IF @Step = 0 OR @Loss < @BestLoss
        BEGIN
            SET @BestLoss = @Loss;
            UPDATE l SET BestWeight = w.Weight FROM #er_Learning AS l JOIN #er_RuleWeight AS w ON w.RuleId = l.RuleId;
        END;

        EXEC er_internal.StepRuleWeights;
        SET @Step += 1;
    END;

    UPDATE w SET Weight = l.BestWeight FROM #er_RuleWeight AS w JOIN #er_Learning AS l ON l.RuleId = w.RuleId;
    UPDATE v SET Truth = l.Label, IsFixed = 1 FROM #er_Variable AS v JOIN #er_LabelledVariable AS l ON l.VariableId = v.VariableId;

    SELECT r.RuleId, r.RuleNumber, w.Weight, r.Term, r.Shared, r.ObjectShared
    INTO #er_LearntRule
    FROM er_internal.RuleInForce AS r
    JOIN #er_RuleWeight AS w ON w.RuleId = r.RuleId AND w.Weight <> r.Weight
    WHERE r.JobId = @JobId;

    BEGIN TRANSACTION;

    DELETE er_internal.JobRule WHERE JobId = @JobId AND RuleId IN (SELECT RuleId FROM #er_LearntRule);

    INSERT er_internal.JobRule (JobId, RuleId, RuleNumber, Weight, Origin, Term, Shared, ObjectShared)
    SELECT @JobId, RuleId, RuleNumber, Weight, N'Learned', Term, Shared, ObjectShared FROM #er_LearntRule;

    COMMIT;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'RuleWeightsLearned', N'Info',
        CONCAT(N'The rules'' weights were fitted to ', COUNT(*), N' known pairs.'),
        CONCAT(N'Their mean squared error went from ', @FirstLoss, N' to ', @BestLoss, N'. er.Rules lists the weights.')
    FROM #er_LabelledVariable;
END;
