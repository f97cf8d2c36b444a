-- Empties the caller's #er_Proposal into the candidates and into its #er_Variable, as far as the scenario allows the pairs.
-- When extending, a record is matched only to the first source, or to a new entity of its own.
CREATE PROCEDURE er_internal.AddVariables
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Extended int = (SELECT SourceId FROM er_internal.ExtendedSource WHERE JobId = @JobId);

    SELECT IIF(RecordKey < OtherKey, RecordKey, OtherKey) AS LeftKey, IIF(RecordKey < OtherKey, OtherKey, RecordKey) AS RightKey
    INTO #er_NewVariable
    FROM #er_Proposal
    EXCEPT
    SELECT LeftKey, RightKey FROM #er_Variable;

    EXEC er_internal.AddProposals @JobId;
    EXEC er_internal.MeasureCosines @JobId;

    DECLARE @Last int = (SELECT MAX(VariableId) FROM #er_Variable);

    INSERT #er_Variable (VariableId, LeftKey, RightKey, LeftSeat, RightSeat, Prior, Similarity, Truth, IsFixed)
    SELECT
        @Last + ROW_NUMBER() OVER (ORDER BY n.LeftKey, n.RightKey), n.LeftKey, n.RightKey, seat.LeftSeat, seat.RightSeat,
        COALESCE(s.Score, 0e0), IIF(s.Score > c.Cosine, s.Score, c.Cosine), COALESCE(s.Score, 0e0), 0
    FROM #er_NewVariable AS n
    JOIN #er_Cosine AS c ON c.LeftKey = n.LeftKey AND c.RightKey = n.RightKey
    JOIN er_internal.CandidateSeat AS seat ON seat.JobId = @JobId AND seat.LeftKey = n.LeftKey AND seat.RightKey = n.RightKey
    LEFT JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = n.LeftKey AND s.RightKey = n.RightKey
    WHERE (seat.LeftSourceId <> seat.RightSourceId OR seat.LeftSeat IS NULL)
        AND (@Extended IS NULL OR IIF(seat.LeftSourceId = @Extended, 1, 0) + IIF(seat.RightSourceId = @Extended, 1, 0) = 1);

    IF @Extended IS NULL
        RETURN;

    SET @Last = (SELECT MAX(VariableId) FROM #er_Variable);

    INSERT #er_Variable (VariableId, LeftKey, RightKey, Prior, Similarity, Truth, IsFixed)
    SELECT @Last + ROW_NUMBER() OVER (ORDER BY r.RecordKey), r.RecordKey, 0, 0, 0, 1, 0
    FROM er_internal.JobRecord AS r
    WHERE r.JobId = @JobId
        AND r.SourceId <> @Extended
        AND NOT EXISTS (SELECT 1 FROM #er_Variable AS v WHERE v.LeftKey = r.RecordKey AND v.RightKey = 0);
END;
