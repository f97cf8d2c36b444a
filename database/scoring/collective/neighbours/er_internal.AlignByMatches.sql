-- Aligns the classes that hold the same entities, and the relations that join the same two, by the caller's #er_MatchGroup.
-- Then fills its #er_AlignedStep.
CREATE PROCEDURE er_internal.AlignByMatches
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ValueSpace (SourceId int NOT NULL, TermId bigint NOT NULL, Value bigint NOT NULL);
    CREATE TABLE #er_AlikeSpace (SourceId int NOT NULL, TermId bigint NOT NULL, OtherSourceId int NOT NULL, OtherId bigint NOT NULL, Strength float NOT NULL);

    EXEC er_internal.ClearMatchAlignments @JobId;

    INSERT #er_ValueSpace (SourceId, TermId, Value)
    SELECT c.SourceId, c.ClassKey, g.GroupKey
    FROM er_internal.NodeClass AS c
    JOIN #er_MatchGroup AS g ON g.NodeKey = c.RecordKey
    WHERE c.JobId = @JobId;

    EXEC er_internal.CompareValueSpaces @ShareOfBest = 0.2;

    EXEC er_internal.AddMatchAlignments @JobId, N'Class';

    TRUNCATE TABLE #er_ValueSpace;
    TRUNCATE TABLE #er_AlikeSpace;

    -- Backward steps take part, so that a relation can be found to be the inverse of another.
    INSERT #er_ValueSpace (SourceId, TermId, Value)
    SELECT p.SourceId, h.StepId, CAST(a.GroupKey AS bigint) * 2147483647 + b.GroupKey
    FROM #er_Hop AS h
    JOIN #er_MatchGroup AS a ON a.NodeKey = h.NodeKey
    JOIN #er_MatchGroup AS b ON b.NodeKey = h.OtherKey
    JOIN er_internal.Predicate AS p ON p.PredicateId = ABS(h.StepId);

    EXEC er_internal.CompareValueSpaces @ShareOfBest = 0.2;

    EXEC er_internal.AddMatchAlignments @JobId, N'Relation';

    TRUNCATE TABLE #er_AlignedStep;

    INSERT #er_AlignedStep (StepId, OtherStep, Verdict)
    SELECT direction.Sign * a.TermId, direction.Sign * a.OtherId, CASE a.Verdict WHEN N'Same' THEN 1 WHEN N'Different' THEN 0 ELSE -1 END
    FROM er_internal.TermAlignment AS a
    CROSS JOIN (VALUES (1), (-1)) AS direction (Sign)
    WHERE a.JobId = @JobId AND a.Kind = N'Relation' AND a.TermId <> a.OtherId
    UNION ALL
    SELECT StepId, StepId, 1 FROM #er_Step;
END;
