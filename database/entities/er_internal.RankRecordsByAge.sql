-- Fills the caller's #RecordAge for the records of its #OfferedValue: the newer, the higher, from 1.
CREATE PROCEDURE er_internal.RankRecordsByAge
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #RecordAge (RecordKey, PredicateId, Recency)
    SELECT dated.RecordKey, dated.PredicateId, MAX(dated.Recency)
    FROM
    (
        SELECT t.RecordKey, t.PredicateId, DENSE_RANK() OVER (ORDER BY TRY_CAST(LEFT(v.Text, 100) AS float), LEFT(v.Text, 100)) AS Recency
        FROM er_internal.Triple AS t
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        JOIN (SELECT DISTINCT SourceId, NewestById FROM #SurvivalRule) AS r ON r.SourceId = t.SourceId AND r.NewestById = t.PredicateId
        WHERE t.RecordKey IN (SELECT RecordKey FROM #OfferedValue)
    ) AS dated
    GROUP BY dated.RecordKey, dated.PredicateId;
END;
