-- Rules 15 to 18 as the job's users filled them in, into the caller's #er_GroundRule.
CREATE PROCEDURE er_internal.GroundTemplates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Blank 1 is a rule's Term, 2 its Shared, and 3 its ObjectShared.
    CREATE TABLE #er_FilledBlank (RuleId int NOT NULL, RuleNumber int NOT NULL, Blank int NOT NULL, TermId int NOT NULL);
    CREATE TABLE #er_BlankValue (RuleId int NOT NULL, RuleNumber int NOT NULL, Blank int NOT NULL, RecordKey int NOT NULL, Value bigint NOT NULL);

    EXEC er_internal.FillBlanks @JobId;

    SELECT DISTINCT a.RuleId, a.RuleNumber, a.Blank, v.VariableId, a.Value
    INTO #er_SharedValue
    FROM #er_Variable AS v
    JOIN #er_BlankValue AS a ON a.RecordKey = v.LeftKey
    WHERE EXISTS (SELECT 1 FROM #er_BlankValue AS b WHERE b.RecordKey = v.RightKey AND b.RuleId = a.RuleId AND b.Blank = a.Blank AND b.Value = a.Value);

    -- Rules 15 and 16: SIM, and the same category or class, imply SAME.
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign)
    SELECT DISTINCT s.RuleId, 1, v.Similarity, v.VariableId, -1
    FROM #er_SharedValue AS s
    JOIN #er_Variable AS v ON v.VariableId = s.VariableId
    WHERE s.RuleNumber IN (15, 16);

    SELECT DISTINCT
        own.RuleId, own.RuleNumber,
        e.VariableId, e.Similarity, o.VariableId AS ObjectId, o.Similarity AS ObjectSimilarity
    INTO #er_RelatedPair
    FROM #er_Variable AS e
    JOIN #er_Hop AS a ON a.NodeKey = e.LeftKey
    JOIN #er_FilledBlank AS own ON own.TermId = a.StepId AND own.Blank = 1 AND own.RuleNumber IN (17, 18)
    JOIN
    (
        SELECT v.VariableId, v.Similarity, side.NodeKey, side.OtherKey
        FROM #er_Variable AS v
        CROSS APPLY (VALUES (v.LeftKey, v.RightKey), (v.RightKey, v.LeftKey)) AS side (NodeKey, OtherKey)
    ) AS o ON o.NodeKey = a.OtherKey AND o.VariableId <> e.VariableId
    JOIN #er_Hop AS b ON b.NodeKey = e.RightKey AND b.OtherKey = o.OtherKey
    JOIN #er_FilledBlank AS other ON other.RuleId = own.RuleId AND other.Blank = 1 AND other.TermId = b.StepId;

    -- Rule 17: a similar, matching pair makes its objects match.
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT RuleId, 1, Similarity - 1, VariableId, 1, ObjectId, -1 FROM #er_RelatedPair WHERE RuleNumber = 17;

    -- Rule 18: similar, matching objects make a similar pair match, when all four have one category.
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT p.RuleId, 1, p.Similarity + p.ObjectSimilarity - 2, p.ObjectId, 1, p.VariableId, -1
    FROM #er_RelatedPair AS p
    WHERE p.RuleNumber = 18
        AND EXISTS
        (
            SELECT 1
            FROM #er_SharedValue AS own
            JOIN #er_SharedValue AS object ON object.RuleId = own.RuleId AND object.Blank = 3 AND object.Value = own.Value
            WHERE own.RuleId = p.RuleId AND own.Blank = 2 AND own.VariableId = p.VariableId AND object.VariableId = p.ObjectId
        );
END;
