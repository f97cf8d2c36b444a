-- Makes candidates of each record's nearest in every other source, by the rarer rows of the caller's #er_ContextFeature.
CREATE PROCEDURE er_internal.ProposeByFeatures
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Nearest int = 5;
    DECLARE @Budget float = (SELECT 3e5 + 100e0 * COUNT(*) FROM er_internal.JobRecord WHERE JobId = @JobId);

    -- Features are used from the rarest up, until the pairs that they make would exceed the budget. Each partition has its own.
    WITH Feature AS
    (
        SELECT f.RecordKey, f.FeatureId ^ COALESCE(part.PartitionHash, 0) AS FeatureId, f.SourceId, f.Weight
        FROM #er_ContextFeature AS f
        LEFT JOIN er_internal.ConstrainedRecord AS part ON part.JobId = @JobId AND part.RecordKey = f.RecordKey
    ),
    Cost AS
    (
        SELECT FeatureId, (SQUARE(SUM(Records)) - SUM(SQUARE(Records))) / 2 AS Pairs
        FROM (SELECT FeatureId, COUNT(*) AS Records FROM Feature GROUP BY FeatureId, SourceId) AS bySource
        GROUP BY FeatureId
    ),
    Spent AS
    (
        SELECT FeatureId, Pairs, SUM(Pairs) OVER (ORDER BY Pairs, FeatureId ROWS UNBOUNDED PRECEDING) AS Total FROM Cost
    )
    SELECT f.RecordKey, f.FeatureId, f.SourceId, f.Weight
    INTO #er_RareFeature
    FROM Feature AS f
    JOIN Spent AS s ON s.FeatureId = f.FeatureId
    WHERE s.Pairs > 0 AND s.Total <= @Budget;

    WITH Overlap AS
    (
        SELECT a.RecordKey, a.SourceId, b.RecordKey AS OtherKey, b.SourceId AS OtherSourceId, ROUND(SUM(a.Weight * b.Weight), 6) AS Product
        FROM #er_RareFeature AS a
        JOIN #er_RareFeature AS b ON b.FeatureId = a.FeatureId AND b.SourceId > a.SourceId
        GROUP BY a.RecordKey, a.SourceId, b.RecordKey, b.SourceId
    ),
    Ranked AS
    (
        SELECT
            RecordKey, OtherKey,
            ROW_NUMBER() OVER (PARTITION BY RecordKey, OtherSourceId ORDER BY Product DESC, OtherKey) AS Place,
            ROW_NUMBER() OVER (PARTITION BY OtherKey, SourceId ORDER BY Product DESC, RecordKey) AS OthersPlace
        FROM Overlap
        WHERE Product >= 0.01
    )
    INSERT #er_Proposal (RecordKey, OtherKey)
    SELECT RecordKey, OtherKey FROM Ranked WHERE Place <= @Nearest OR OthersPlace <= @Nearest;

    EXEC er_internal.AddProposals @JobId;
END;
