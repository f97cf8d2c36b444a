-- Adds to the caller's #er_PublishValue the winner of each open #er_ValueContest, from its #er_OfferedValue by its #er_SurvivalRule.
CREATE PROCEDURE er_internal.RankContestedValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_RecordAge
    (
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        Recency bigint NOT NULL,
        PRIMARY KEY (RecordKey, PredicateId)
    );
    IF EXISTS (SELECT 1 FROM #er_SurvivalRule WHERE Survivorship = N'Newest')
        EXEC er_internal.RankRecordsByAge @JobId;

    WITH Contender AS
    (
        SELECT
            o.EntityId, o.AttributeId, o.RecordKey, o.ValueId, r.SourceRank, v.Text,
            LEN(v.Text) AS Length,
            COUNT(*) OVER (PARTITION BY o.EntityId, o.AttributeId, v.Text) AS Votes,
            CASE r.Survivorship
                WHEN N'Longest' THEN LEN(v.Text)
                WHEN N'Newest' THEN COALESCE(age.Recency, 0)
                WHEN N'SourcePriority' THEN -r.SourceRank
                ELSE 0
            END AS Merit
        FROM #er_ValueContest AS c
        JOIN #er_OfferedValue AS o ON o.EntityId = c.EntityId AND o.AttributeId = c.AttributeId
        JOIN #er_SurvivalRule AS r ON r.PredicateId = o.PredicateId
        JOIN er_internal.Value AS v ON v.SourceId = r.SourceId AND v.ValueId = o.ValueId
        LEFT JOIN #er_RecordAge AS age ON age.RecordKey = o.RecordKey AND age.PredicateId = r.NewestById
        WHERE c.IsContested = 1
    )
    INSERT #er_PublishValue (EntityId, AttributeId, RecordKey, ValueId)
    SELECT ranked.EntityId, ranked.AttributeId, ranked.RecordKey, ranked.ValueId
    FROM
    (
        SELECT
            EntityId, AttributeId, RecordKey, ValueId,
            ROW_NUMBER() OVER
            (
                PARTITION BY EntityId, AttributeId ORDER BY Merit DESC, Votes DESC, SourceRank, Length DESC, Text, RecordKey
            ) AS Place
        FROM Contender
    ) AS ranked
    WHERE ranked.Place = 1;
END;
