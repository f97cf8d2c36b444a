-- Fills the caller's #er_ProbeTaught with the features of its #er_ProbePair that only answers give weight.
CREATE PROCEDURE er_internal.CompareProbeColumns
    @JobId int,
    @Layout nvarchar(32)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH ProbeAside AS
    (
        SELECT t.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(aside.Field AS nvarchar(max)), N'')) AS Packed
        FROM #er_RawTriple AS t
        JOIN #er_RawValue AS v ON v.ValueId = t.ValueId
        CROSS APPLY er_internal.AsideField(@JobId, v.PredicateId, LEFT(v.Text, 1000)) AS aside
        GROUP BY t.RecordKey
    ),
    StoredAside AS
    (
        SELECT f.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(f.Field AS nvarchar(max)), N'')) AS Packed
        FROM (SELECT DISTINCT SourceId, RecordKey FROM #er_ProbePair) AS r
        JOIN er_internal.StoredAsideFields(@JobId) AS f ON f.SourceId = r.SourceId AND f.RecordKey = r.RecordKey
        GROUP BY f.RecordKey
    )
    INSERT #er_ProbeTaught (ProbeKey, RecordKey, Columns)
    SELECT p.ProbeKey, p.RecordKey, ending.Vector
    FROM #er_ProbePair AS p
    LEFT JOIN ProbeAside AS a ON a.RecordKey = p.ProbeKey
    LEFT JOIN StoredAside AS b ON b.RecordKey = p.RecordKey
    CROSS APPLY er_internal.ColumnsVector(a.Packed, b.Packed, p.Pattern, LEN(@Layout)) AS ending;
END;
