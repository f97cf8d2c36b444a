-- Fills the caller's #er_RecordAge for the records of its #er_OfferedValue: the newer, the higher, from 1.
CREATE PROCEDURE er_internal.RankRecordsByAge
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A date in any spelling is cleaned to its digits, year first. The text as loaded then orders the times within a day.
    WITH Stamp AS
    (
        SELECT
            t.RecordKey,
            t.PredicateId,
            LEFT(v.Text, 100) AS Text,
            CASE WHEN p.Comparison IN (N'Date', N'DateDayFirst') THEN er_internal.CleanValue(LEFT(v.Text, 100), p.Comparison) END AS Day
        FROM er_internal.PropertyProfile AS p
        JOIN er_internal.Triple AS t ON t.SourceId = p.SourceId AND t.PredicateId = p.PredicateId
        JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
        WHERE p.JobId = @JobId
            AND p.PredicateId IN (SELECT NewestById FROM #er_SurvivalRule)
            AND t.RecordKey IN (SELECT RecordKey FROM #er_OfferedValue)
            AND NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS m WHERE m.JobId = @JobId AND m.ValueId = t.ValueId)
    )
    INSERT #er_RecordAge (RecordKey, PredicateId, Recency)
    SELECT ranked.RecordKey, ranked.PredicateId, MAX(ranked.Recency)
    FROM (SELECT RecordKey, PredicateId, DENSE_RANK() OVER (ORDER BY Day, TRY_CAST(Text AS float), Text) AS Recency FROM Stamp) AS ranked
    GROUP BY ranked.RecordKey, ranked.PredicateId;
END;
