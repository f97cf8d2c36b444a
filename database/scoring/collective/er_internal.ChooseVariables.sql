-- Fills the caller's #er_Variable with the known pairs, and with the candidates that have a chance or are among a record's likest.
CREATE PROCEDURE er_internal.ChooseVariables
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeastScore float = 0.02, @Likest int = 2;

    -- Rules with fewer than three variables name this one for the rest.
    INSERT #er_Variable (VariableId, LeftKey, RightKey, Prior, Similarity, Truth, IsFixed) VALUES (0, 0, 0, 0, 0, 0, 1);

    EXEC er_internal.MeasureCosines @JobId;

    WITH Ranked AS
    (
        SELECT c.LeftKey, c.RightKey, ROW_NUMBER() OVER (PARTITION BY side.RecordKey ORDER BY c.Cosine DESC, c.LeftKey, c.RightKey) AS Place
        FROM #er_Cosine AS c
        CROSS APPLY (VALUES (c.LeftKey), (c.RightKey)) AS side (RecordKey)
        WHERE c.Cosine >= 0.1
    )
    INSERT #er_Proposal (RecordKey, OtherKey)
    SELECT LeftKey, RightKey FROM Ranked WHERE Place <= @Likest
    UNION ALL
    SELECT LeftKey, RightKey FROM er_internal.PairScore WHERE JobId = @JobId AND Score >= @LeastScore
    UNION ALL
    SELECT LeftKey, RightKey FROM er_internal.KnownPair WHERE JobId = @JobId;

    EXEC er_internal.AddVariables @JobId;

    UPDATE v
    SET Truth = CAST(k.IsSame AS int), IsFixed = 1
    FROM #er_Variable AS v
    JOIN er_internal.KnownPair AS k ON k.JobId = @JobId AND k.LeftKey = v.LeftKey AND k.RightKey = v.RightKey;
END;
