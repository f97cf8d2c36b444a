-- Fills the caller's #er_Support and #er_MatchGroup from its #er_Variable, from stated identity, and with each node for itself.
CREATE PROCEDURE er_internal.FindSupport
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A settled pair stands in its neighbours' rules as a fact. Otherwise its many false neighbours would drag it down.
    DECLARE @Plausible float = 0.35, @Settled float = 0.6, @MostPartners int = 4;

    TRUNCATE TABLE #er_Support;
    TRUNCATE TABLE #er_MatchGroup;

    WITH Belief AS
    (
        SELECT side.NodeKey, side.OtherKey, IIF(v.Truth >= @Settled, 0, v.VariableId) AS VariableId, v.Truth
        FROM #er_Variable AS v
        CROSS APPLY (VALUES (v.LeftKey, v.RightKey), (v.RightKey, v.LeftKey)) AS side (NodeKey, OtherKey)
        WHERE v.RightKey > 0 AND v.Truth >= @Plausible
        UNION ALL
        SELECT side.NodeKey, side.OtherKey, 0, 1e0
        FROM er_internal.SameNode AS s
        CROSS APPLY (VALUES (s.RecordKey, s.GroupKey), (s.GroupKey, s.RecordKey)) AS side (NodeKey, OtherKey)
        WHERE s.JobId = @JobId AND s.RecordKey <> s.GroupKey
    ),
    Ranked AS
    (
        SELECT
            NodeKey, OtherKey, MIN(VariableId) AS VariableId, MAX(Truth) AS Truth,
            ROW_NUMBER() OVER (PARTITION BY NodeKey ORDER BY MAX(Truth) DESC, OtherKey) AS Place
        FROM Belief
        GROUP BY NodeKey, OtherKey
    )
    INSERT #er_Support (NodeKey, OtherKey, VariableId, Truth)
    SELECT NodeKey, OtherKey, VariableId, Truth FROM Ranked WHERE Place <= @MostPartners;

    INSERT #er_MatchGroup (NodeKey, GroupKey)
    SELECT NodeKey, IIF(MIN(OtherKey) < NodeKey, MIN(OtherKey), NodeKey) FROM #er_Support WHERE VariableId = 0 GROUP BY NodeKey;

    -- Two records can share a neighbour only within a source that has duplicates, or through a foreign key to a third.
    INSERT #er_Support (NodeKey, OtherKey, VariableId, Truth)
    SELECT r.RecordKey, r.RecordKey, 0, 1
    FROM er_internal.Record AS r
    WHERE r.RecordKey IN (SELECT NodeKey FROM #er_Hop)
        AND r.SourceId NOT IN (SELECT SourceId FROM er_internal.JobSource WHERE JobId = @JobId AND COALESCE(HasDuplicates, 0) = 0);
END;
