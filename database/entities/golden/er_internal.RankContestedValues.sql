-- Adds to the caller's #er_PublishValue the winner among each attribute's #er_Contender, by its #er_SurvivalRule.
-- In a group, only the values of the record in its #er_GroupChoice take part.
CREATE PROCEDURE er_internal.RankContestedValues
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Ranked AS
    (
        SELECT
            c.EntityId, c.AttributeId, c.RecordKey, c.ValueId,
            ROW_NUMBER() OVER
            (
                PARTITION BY c.EntityId, c.AttributeId
                ORDER BY
                    CASE r.Survivorship
                        WHEN N'Longest' THEN c.Length
                        WHEN N'Newest' THEN COALESCE(age.Recency, 0)
                        WHEN N'SourcePriority' THEN -r.SourceRank
                        ELSE 0
                    END DESC,
                    c.Votes DESC,
                    r.Priority,
                    -- Between values of like support, the record that is right more often elsewhere decides.
                    c.Support + merit.Points / 4000e0 + LOG(c.Length + 1) / 4 DESC,
                    r.SourceRank,
                    c.TextHash,
                    c.RecordKey
            ) AS Place
        FROM #er_Contender AS c
        JOIN #er_SurvivalRule AS r ON r.PredicateId = c.PredicateId
        JOIN #er_RecordMerit AS merit ON merit.RecordKey = c.RecordKey
        LEFT JOIN #er_GroupChoice AS g ON g.EntityId = c.EntityId AND g.GroupId = r.GroupId
        LEFT JOIN #er_RecordAge AS age ON age.RecordKey = c.RecordKey AND age.PredicateId = r.NewestById
        WHERE r.GroupId IS NULL OR g.RecordKey = c.RecordKey
    )
    INSERT #er_PublishValue (EntityId, AttributeId, RecordKey, ValueId)
    SELECT EntityId, AttributeId, RecordKey, ValueId FROM Ranked WHERE Place = 1;
END;
