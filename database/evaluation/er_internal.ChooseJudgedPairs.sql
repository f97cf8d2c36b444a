-- Fills the caller's #er_Judged tables with what its #er_TruePair can speak for, and counts all such pairs. A truth that links
-- two sources says nothing of duplicates within one, and a partial one nothing of two records that it does not name.
CREATE PROCEDURE er_internal.ChooseJudgedPairs
    @JobId int,
    @TruthIsPartial bit,
    @AllPairs float OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_JudgedRecord (RecordKey, SourceId, IsCovered)
    SELECT r.RecordKey, r.SourceId, CASE WHEN @TruthIsPartial = 1 AND named.RecordKey IS NULL THEN 0 ELSE 1 END
    FROM er_internal.JobRecord AS r
    LEFT JOIN (SELECT LeftKey AS RecordKey FROM #er_TruePair UNION SELECT RightKey FROM #er_TruePair) AS named ON named.RecordKey = r.RecordKey
    WHERE r.JobId = @JobId;

    INSERT #er_JudgedSources (LeftSourceId, RightSourceId)
    SELECT DISTINCT way.LeftSourceId, way.RightSourceId
    FROM #er_TruePair AS t
    JOIN #er_JudgedRecord AS l ON l.RecordKey = t.LeftKey
    JOIN #er_JudgedRecord AS r ON r.RecordKey = t.RightKey
    CROSS APPLY (VALUES (l.SourceId, r.SourceId), (r.SourceId, l.SourceId)) AS way (LeftSourceId, RightSourceId);

    INSERT #er_JudgedPair (LeftKey, RightKey, IsTrue)
    SELECT c.LeftKey, c.RightKey, CASE WHEN t.LeftKey IS NULL THEN 0 ELSE 1 END
    FROM er_internal.CandidatePair AS c
    JOIN #er_JudgedRecord AS l ON l.RecordKey = c.LeftKey
    JOIN #er_JudgedRecord AS r ON r.RecordKey = c.RightKey
    JOIN #er_JudgedSources AS s ON s.LeftSourceId = l.SourceId AND s.RightSourceId = r.SourceId
    LEFT JOIN #er_TruePair AS t ON t.LeftKey = c.LeftKey AND t.RightKey = c.RightKey
    WHERE c.JobId = @JobId AND l.IsCovered + r.IsCovered > 0;

    WITH Size AS
    (
        SELECT SourceId, CAST(COUNT(*) AS float) AS Records, CAST(SUM(1 - IsCovered) AS float) AS Uncovered
        FROM #er_JudgedRecord
        GROUP BY SourceId
    )
    SELECT @AllPairs =
        SUM(l.Records * r.Records - l.Uncovered * r.Uncovered - CASE WHEN l.SourceId = r.SourceId THEN l.Records - l.Uncovered ELSE 0 END) / 2
    FROM #er_JudgedSources AS s
    JOIN Size AS l ON l.SourceId = s.LeftSourceId
    JOIN Size AS r ON r.SourceId = s.RightSourceId;
END;
