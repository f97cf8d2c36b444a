-- Rule 5, into the caller's #er_GroundRule: over each record's strongest few pairs, since a large entity has too many triangles.
CREATE PROCEDURE er_internal.GroundTransitivity
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Strongest int = 6, @Plausible float = 0.3;

    WITH Side AS
    (
        SELECT
            v.VariableId, side.RecordKey, side.OtherKey,
            ROW_NUMBER() OVER (PARTITION BY side.RecordKey ORDER BY v.Truth DESC, v.VariableId) AS Place
        FROM #er_Variable AS v
        CROSS APPLY (VALUES (v.LeftKey, v.RightKey), (v.RightKey, v.LeftKey)) AS side (RecordKey, OtherKey)
        WHERE v.RightKey > 0 AND v.Truth >= @Plausible
    )
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign, ThirdId, ThirdSign)
    SELECT 5, 1, -1, a.VariableId, 1, b.VariableId, 1, closing.VariableId, -1
    FROM Side AS a
    JOIN Side AS b ON b.RecordKey = a.RecordKey AND b.OtherKey > a.OtherKey
    JOIN #er_Variable AS closing ON closing.LeftKey = a.OtherKey AND closing.RightKey = b.OtherKey
    WHERE a.Place <= @Strongest AND b.Place <= @Strongest;
END;
