-- Fills the caller's #er_FilledBlank with the terms that each template names, and those aligned to them in other sources,
-- and its #er_BlankValue with the category or class that each record has by them.
CREATE PROCEDURE er_internal.FillBlanks
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT r.RuleId, r.RuleNumber, blank.Blank, t.TermId
    INTO #er_NamedBlank
    FROM er_internal.JobRule AS r
    CROSS APPLY (VALUES (1, r.Term), (2, r.Shared), (3, r.ObjectShared)) AS blank (Blank, Name)
    JOIN er_internal.RuleTerm AS t
        ON t.JobId = r.JobId AND t.Kind = IIF(r.RuleNumber = 16, N'Class', N'Predicate') AND blank.Name IN (t.Name, t.LocalName)
    WHERE r.JobId = @JobId AND r.RuleNumber >= 15;

    INSERT #er_FilledBlank (RuleId, RuleNumber, Blank, TermId)
    SELECT RuleId, RuleNumber, Blank, TermId FROM #er_NamedBlank
    UNION
    SELECT n.RuleId, n.RuleNumber, n.Blank, a.OtherId
    FROM #er_NamedBlank AS n
    JOIN er_internal.TermAlignment AS a
        ON a.JobId = @JobId AND a.Kind = IIF(n.RuleNumber = 16, N'Class', N'Relation') AND a.TermId = n.TermId AND a.Verdict = N'Same'
    UNION
    SELECT n.RuleId, n.RuleNumber, n.Blank, other.PredicateId
    FROM #er_NamedBlank AS n
    JOIN er_internal.PropertyProfile AS own ON own.JobId = @JobId AND own.PredicateId = n.TermId
    JOIN er_internal.PropertyProfile AS other ON other.JobId = @JobId AND other.AttributeId = own.AttributeId
    WHERE n.RuleNumber <> 16;

    INSERT #er_BlankValue (RuleId, RuleNumber, Blank, RecordKey, Value)
    SELECT b.RuleId, b.RuleNumber, b.Blank, c.RecordKey, 0
    FROM #er_FilledBlank AS b
    JOIN er_internal.NodeClass AS c ON c.JobId = @JobId AND c.ClassKey = b.TermId
    WHERE b.RuleNumber = 16
    UNION
    SELECT b.RuleId, b.RuleNumber, b.Blank, h.NodeKey, COALESCE(g.GroupKey, h.OtherKey)
    FROM #er_FilledBlank AS b
    JOIN #er_Hop AS h ON h.StepId = b.TermId
    LEFT JOIN #er_MatchGroup AS g ON g.NodeKey = h.OtherKey
    WHERE b.RuleNumber = 15 OR b.Blank > 1
    UNION
    SELECT b.RuleId, b.RuleNumber, b.Blank, v.RecordKey, er_internal.Hash(er.Normalize(LEFT(v.Text, 1000)))
    FROM #er_FilledBlank AS b
    JOIN er_internal.JobValue AS v ON v.JobId = @JobId AND v.PredicateId = b.TermId
    WHERE b.RuleNumber = 15 OR b.Blank > 1;
END;
