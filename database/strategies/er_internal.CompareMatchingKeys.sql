-- Fills the caller's #er_KeyVerdict with a row for each candidate and each matching key that both its records have.
-- A key agrees if the records share any of its values, once normalised.
CREATE PROCEDURE er_internal.CompareMatchingKeys
    @JobId int,
    @Keys int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT KeyNumber, Reliability, PredicateId INTO #er_MatchingKey FROM er_internal.MatchingKeyPredicate WHERE JobId = @JobId;

    SET @Keys = (SELECT COUNT(DISTINCT KeyNumber) FROM #er_MatchingKey);

    IF @Keys = 0
        EXEC er_internal.Fail 51120, N'The job has no property to compare. Name one with er.AddMatchingKey.';

    CREATE TABLE #er_MatchingValue
    (
        RecordKey int NOT NULL,
        KeyNumber int NOT NULL,
        ValueHash bigint NOT NULL,
        Reliability float NULL,
        PRIMARY KEY (RecordKey, KeyNumber, ValueHash)
    );

    INSERT #er_MatchingValue (RecordKey, KeyNumber, ValueHash, Reliability)
    SELECT DISTINCT v.RecordKey, k.KeyNumber, er_internal.Hash(er.Normalize(v.Text)), k.Reliability
    FROM #er_MatchingKey AS k
    JOIN er_internal.KeyableValue AS v ON v.JobId = @JobId AND v.PredicateId = k.PredicateId
    WHERE v.IsMissing = 0;

    SELECT DISTINCT RecordKey, KeyNumber, Reliability INTO #er_HeldKey FROM #er_MatchingValue;

    SELECT DISTINCT c.LeftKey, c.RightKey, l.KeyNumber
    INTO #er_AgreeingKey
    FROM er_internal.CandidatePair AS c
    JOIN #er_MatchingValue AS l ON l.RecordKey = c.LeftKey
    WHERE c.JobId = @JobId
        AND EXISTS (SELECT 1 FROM #er_MatchingValue AS r WHERE r.RecordKey = c.RightKey AND r.KeyNumber = l.KeyNumber AND r.ValueHash = l.ValueHash);

    INSERT #er_KeyVerdict (LeftKey, RightKey, Agrees, Reliability)
    SELECT c.LeftKey, c.RightKey, CASE WHEN a.KeyNumber IS NULL THEN 0 ELSE 1 END, l.Reliability
    FROM er_internal.CandidatePair AS c
    JOIN #er_HeldKey AS l ON l.RecordKey = c.LeftKey
    LEFT JOIN #er_AgreeingKey AS a ON a.LeftKey = c.LeftKey AND a.RightKey = c.RightKey AND a.KeyNumber = l.KeyNumber
    WHERE c.JobId = @JobId AND EXISTS (SELECT 1 FROM #er_HeldKey AS r WHERE r.RecordKey = c.RightKey AND r.KeyNumber = l.KeyNumber);
END;
