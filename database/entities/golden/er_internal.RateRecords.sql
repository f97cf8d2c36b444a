-- Fills the caller's #er_PartMerit and #er_RecordMerit from its #er_OfferedValue and #er_Contender. Each value earns its record 1000,
-- less up to 900 as it falls behind the best supported rival. Whole numbers add up the same in any order.
CREATE PROCEDURE er_internal.RateRecords
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Credit AS
    (
        SELECT EntityId, RecordKey, PredicateId, 1000 AS Points FROM #er_OfferedValue
        UNION ALL
        SELECT c.EntityId, c.RecordKey, c.PredicateId, -CAST(900 * (1 - 1 / (1 + (best.Support - c.Support) / 3)) AS int)
        FROM #er_Contender AS c
        JOIN (SELECT EntityId, AttributeId, MAX(Support) AS Support FROM #er_Contender GROUP BY EntityId, AttributeId) AS best
            ON best.EntityId = c.EntityId AND best.AttributeId = c.AttributeId
        WHERE c.Support < best.Support
    )
    INSERT #er_PartMerit (EntityId, RecordKey, GroupId, HasStreet, Points)
    SELECT c.EntityId, c.RecordKey, r.GroupId, MAX(r.IsStreet), SUM(CAST(c.Points AS bigint))
    FROM Credit AS c
    JOIN #er_SurvivalRule AS r ON r.PredicateId = c.PredicateId
    GROUP BY c.EntityId, c.RecordKey, r.GroupId;

    INSERT #er_RecordMerit (RecordKey, Points) SELECT RecordKey, SUM(Points) FROM #er_PartMerit GROUP BY RecordKey;
END;
