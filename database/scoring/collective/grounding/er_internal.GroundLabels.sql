-- Rules 9 to 11, into the caller's #er_GroundRule. A label is a class. A pair's labels share one rule's weight between them,
-- so that a long list of classes weighs no more than one. A class that the other source has no counterpart of is passed over.
CREATE PROCEDURE er_internal.GroundLabels
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT c.RecordKey, c.SourceId, c.ClassKey
    INTO #er_Label
    FROM er_internal.NodeClass AS c
    JOIN er_internal.JobNode AS n ON n.JobId = c.JobId AND n.RecordKey = c.RecordKey
    WHERE c.JobId = @JobId;

    IF @@ROWCOUNT = 0
        RETURN;

    SELECT a.TermId AS ClassKey, a.OtherId AS OtherClass, other.SourceId AS OtherSourceId, IIF(a.Verdict = N'Same', 1, 0) AS IsSame
    INTO #er_Counterpart
    FROM er_internal.TermAlignment AS a
    JOIN er_internal.Record AS other ON other.RecordKey = a.OtherId
    WHERE a.JobId = @JobId AND a.Kind = N'Class' AND a.Verdict <> N'Different'
    UNION
    SELECT ClassKey, ClassKey, SourceId, 1 FROM #er_Label;

    WITH Compared AS
    (
        SELECT
            v.VariableId,
            MAX(c.IsSame) AS IsComparable,
            MAX(IIF(theirs.ClassKey IS NOT NULL AND c.IsSame = 1, 1, 0)) AS Agrees,
            MAX(IIF(theirs.ClassKey IS NOT NULL AND c.IsSame = 0, 1, 0)) AS Excludes
        FROM #er_Variable AS v
        CROSS APPLY (VALUES (v.LeftKey, v.RightKey), (v.RightKey, v.LeftKey)) AS side (RecordKey, OtherKey)
        JOIN #er_Label AS own ON own.RecordKey = side.RecordKey
        JOIN (SELECT DISTINCT RecordKey, SourceId FROM #er_Label) AS other ON other.RecordKey = side.OtherKey
        JOIN #er_Counterpart AS c ON c.ClassKey = own.ClassKey AND c.OtherSourceId = other.SourceId
        LEFT JOIN #er_Label AS theirs ON theirs.RecordKey = side.OtherKey AND theirs.ClassKey = c.OtherClass
        GROUP BY v.VariableId, side.RecordKey, own.ClassKey
    ),
    Summed AS
    (
        SELECT VariableId, 1e0 * SUM(Agrees) / NULLIF(SUM(IsComparable), 0) AS Agreement, MAX(Excludes) AS Excludes
        FROM Compared
        GROUP BY VariableId
    )
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign)
    SELECT ground.RuleId, ground.Scale, ground.Constant, v.VariableId, ground.Sign
    FROM Summed AS s
    JOIN #er_Variable AS v ON v.VariableId = s.VariableId
    CROSS APPLY (VALUES (9, s.Agreement, v.Prior, -1), (10, 1 - s.Agreement, 0e0, 1), (11, 1e0 * s.Excludes, 0e0, 1))
        AS ground (RuleId, Scale, Constant, Sign)
    WHERE ground.Scale > 0 AND (ground.RuleId <> 9 OR v.Prior > 0);
END;
