-- Fills the caller's #er_PublishBest with each entity's best record, and its #er_GroupChoice with the record for each group.
CREATE PROCEDURE er_internal.ChooseRecords
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Ranked AS
    (
        SELECT
            m.EntityId, m.RecordKey, m.EntitySize,
            ROW_NUMBER() OVER (PARTITION BY m.EntityId ORDER BY COALESCE(merit.Points, 0) DESC, m.RecordKey) AS Place
        FROM #er_PublishMember AS m
        LEFT JOIN #er_RecordMerit AS merit ON merit.RecordKey = m.RecordKey
        WHERE m.EntitySize > 1
    )
    INSERT #er_PublishBest (EntityId, RecordKey, Records) SELECT EntityId, RecordKey, EntitySize FROM Ranked WHERE Place = 1;

    IF EXISTS (SELECT 1 FROM #er_SurvivalRule WHERE GroupId = 0)
        INSERT #er_GroupChoice (EntityId, GroupId, RecordKey)
        SELECT EntityId, 0, RecordKey FROM #er_PublishBest
        UNION ALL
        SELECT EntityId, 0, RecordKey FROM #er_PublishMember WHERE EntitySize = 1;

    IF NOT EXISTS (SELECT 1 FROM #er_SurvivalRule WHERE GroupId > 0)
        RETURN;

    -- A group follows the rule of its first attribute, which it is numbered after.
    WITH GroupRule AS
    (
        SELECT part.GroupId, part.SourceId, MIN(head.Survivorship) AS Survivorship, MIN(part.SourceRank) AS SourceRank,
            MIN(COALESCE(part.NewestById, 2147483647)) AS NewestById
        FROM #er_SurvivalRule AS part
        JOIN #er_SurvivalRule AS head ON head.AttributeId = part.GroupId
        GROUP BY part.GroupId, part.SourceId
    ),
    Lengths AS
    (
        SELECT c.RecordKey, r.GroupId, SUM(CAST(c.Length AS bigint)) AS Length
        FROM #er_Contender AS c
        JOIN #er_SurvivalRule AS r ON r.PredicateId = c.PredicateId
        WHERE r.GroupId IN (SELECT GroupId FROM GroupRule WHERE Survivorship = N'Longest')
        GROUP BY c.RecordKey, r.GroupId
    ),
    Ranked AS
    (
        SELECT
            part.EntityId, part.GroupId, part.RecordKey,
            ROW_NUMBER() OVER
            (
                PARTITION BY part.EntityId, part.GroupId
                ORDER BY
                    part.HasStreet DESC,
                    CASE g.Survivorship
                        WHEN N'Longest' THEN COALESCE(l.Length, 0)
                        WHEN N'Newest' THEN COALESCE(age.Recency, 0)
                        WHEN N'SourcePriority' THEN -g.SourceRank
                        ELSE 0
                    END DESC,
                    part.Points * 10 + whole.Points DESC,
                    g.SourceRank,
                    part.RecordKey
            ) AS Place
        FROM #er_PartMerit AS part
        JOIN #er_RecordMerit AS whole ON whole.RecordKey = part.RecordKey
        JOIN #er_PublishMember AS m ON m.RecordKey = part.RecordKey
        JOIN GroupRule AS g ON g.GroupId = part.GroupId AND g.SourceId = m.SourceId
        LEFT JOIN Lengths AS l ON l.RecordKey = part.RecordKey AND l.GroupId = part.GroupId
        LEFT JOIN #er_RecordAge AS age ON age.RecordKey = part.RecordKey AND age.PredicateId = g.NewestById
    )
    INSERT #er_GroupChoice (EntityId, GroupId, RecordKey) SELECT EntityId, GroupId, RecordKey FROM Ranked WHERE Place = 1;
END;
