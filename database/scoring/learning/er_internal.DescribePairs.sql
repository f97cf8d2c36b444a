-- Fills the caller's #er_DescribedPair with the whole vectors of its #er_WantedPair. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.DescribePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId);

    CREATE TABLE #er_MeasuredPair
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstKey int NOT NULL, SecondKey int NOT NULL,
        FirstSourceId int NOT NULL, SecondSourceId int NOT NULL, IsCopy bit NOT NULL, Features nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_Rival (RecordKey int NOT NULL, OtherSourceId int NOT NULL, Best int NOT NULL, Second int NOT NULL, RunnersUp int NOT NULL);
    CREATE TABLE #er_PlacedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Choosers int NOT NULL, IsCopy bit NOT NULL, Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_Aside (RecordKey int NOT NULL PRIMARY KEY, Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL);

    EXEC er_internal.MeasurePairs @JobId;
    EXEC er_internal.RankRivals @JobId;
    EXEC er_internal.PlacePairs @JobId;

    IF EXISTS (SELECT 1 FROM er_internal.PropertyUse WHERE JobId = @JobId AND AsideSlot IS NOT NULL)
        INSERT #er_Aside (RecordKey, Packed)
        SELECT f.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(f.Field AS nvarchar(max)), N''))
        FROM (SELECT FirstKey AS RecordKey, FirstSourceId AS SourceId FROM #er_MeasuredPair UNION SELECT SecondKey, SecondSourceId FROM #er_MeasuredPair) AS r
        JOIN er_internal.StoredAsideFields(@JobId) AS f ON f.SourceId = r.SourceId AND f.RecordKey = r.RecordKey
        GROUP BY f.RecordKey;

    INSERT #er_DescribedPair (LeftKey, RightKey, Vector)
    SELECT p.LeftKey, p.RightKey, p.Vector + ending.Vector
    FROM #er_PlacedPair AS p
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = p.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = p.RightKey
    LEFT JOIN #er_Aside AS leftAside ON leftAside.RecordKey = p.LeftKey
    LEFT JOIN #er_Aside AS rightAside ON rightAside.RecordKey = p.RightKey
    CROSS APPLY er_internal.ColumnsVector(leftAside.Packed, rightAside.Packed, er_internal.ComparePair(a.Packed, b.Packed, @Layout), LEN(@Layout)) AS ending
    OPTION (RECOMPILE);
END;
