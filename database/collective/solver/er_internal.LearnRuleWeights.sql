-- Fits the caller's #RuleWeight so that inference, with the known pairs of its #Variable hidden, comes closest to them,
-- and stores the weights. Each step moves every weight the way that helps, by a factor that shrinks when the way turns (Rprop).
CREATE PROCEDURE er_internal.LearnRuleWeights
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Step int = 0, @Steps int = 12, @Loss float, @FirstLoss float, @BestLoss float;

    SELECT VariableId, Truth AS Label INTO #LabelledVariable FROM #Variable WHERE IsFixed = 1 AND VariableId > 0;
    SELECT RuleId, Weight AS BestWeight, 0.6e0 AS Stride, 0 AS Direction INTO #Learning FROM #RuleWeight;

    UPDATE #Variable SET IsFixed = 0 WHERE VariableId > 0;

    WHILE @Step <= @Steps
    BEGIN
        EXEC er_internal.MinimiseHinges @MostRounds = 40, @Tolerance = 1e-3;

        SELECT @Loss = ROUND(AVG(SQUARE(v.Truth - l.Label)), 6) FROM #LabelledVariable AS l JOIN #Variable AS v ON v.VariableId = l.VariableId;
        SET @FirstLoss = COALESCE(@FirstLoss, @Loss);

        IF @Step = 0 OR @Loss < @BestLoss
        BEGIN
            SET @BestLoss = @Loss;
            UPDATE l SET BestWeight = w.Weight FROM #Learning AS l JOIN #RuleWeight AS w ON w.RuleId = l.RuleId;
        END;

        EXEC er_internal.StepRuleWeights;
        SET @Step += 1;
    END;

    UPDATE w SET Weight = l.BestWeight FROM #RuleWeight AS w JOIN #Learning AS l ON l.RuleId = w.RuleId;
    UPDATE v SET Truth = l.Label, IsFixed = 1 FROM #Variable AS v JOIN #LabelledVariable AS l ON l.VariableId = v.VariableId;

    SELECT r.RuleId, r.RuleNumber, w.Weight, r.Term, r.Shared, r.ObjectShared
    INTO #LearntRule
    FROM er_internal.RuleInForce AS r
    JOIN #RuleWeight AS w ON w.RuleId = r.RuleId AND w.Weight <> r.Weight
    WHERE r.JobId = @JobId;

    BEGIN TRANSACTION;

    DELETE er_internal.JobRule WHERE JobId = @JobId AND RuleId IN (SELECT RuleId FROM #LearntRule);

    INSERT er_internal.JobRule (JobId, RuleId, RuleNumber, Weight, Origin, Term, Shared, ObjectShared)
    SELECT @JobId, RuleId, RuleNumber, Weight, N'Learned', Term, Shared, ObjectShared FROM #LearntRule;

    COMMIT;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Score', N'RuleWeightsLearned', N'Info',
        CONCAT(N'The rules'' weights were fitted to ', COUNT(*), N' known pairs.'),
        CONCAT(N'Their mean squared error went from ', @FirstLoss, N' to ', @BestLoss, N'. er.Rules lists the weights.')
    FROM #LabelledVariable;
END;
