-- Empties the caller's #er_Proposal into the job's candidates. Its pairs may repeat, and be either way round.
CREATE PROCEDURE er_internal.AddProposals
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT IIF(RecordKey < OtherKey, RecordKey, OtherKey) AS LeftKey, IIF(RecordKey < OtherKey, OtherKey, RecordKey) AS RightKey
    INTO #er_NewCandidate
    FROM #er_Proposal
    EXCEPT
    SELECT LeftKey, RightKey FROM er_internal.CandidatePair WHERE JobId = @JobId;

    DELETE n
    FROM #er_NewCandidate AS n
    JOIN er_internal.ConstrainedRecord AS a ON a.JobId = @JobId AND a.RecordKey = n.LeftKey
    JOIN er_internal.ConstrainedRecord AS b ON b.JobId = @JobId AND b.RecordKey = n.RightKey
    -- As a plain comparison this could be planned as a join, of every record with every other.
    WHERE IIF(a.PartitionHash <> b.PartitionHash, 1, 0) = 1;

    BEGIN TRANSACTION;
    INSERT er_internal.ProposedPair (JobId, LeftKey, RightKey) SELECT @JobId, LeftKey, RightKey FROM #er_NewCandidate;
    INSERT er_internal.CandidatePair (JobId, LeftKey, RightKey) SELECT @JobId, LeftKey, RightKey FROM #er_NewCandidate;
    COMMIT;

    DELETE #er_Proposal;
END;
