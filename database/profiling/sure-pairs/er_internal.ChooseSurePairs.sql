-- Stores the caller's #er_Neighbour, and marks as sure the mutual nearest whose likeness and lead over any rival come near the best.
-- The bar is low and a sample is drawn above it, since the very best are those that also agree on an idle column by chance.
CREATE PROCEDURE er_internal.ChooseSurePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Of each two sources, and within each: how many are kept, how many are the best, and the share of their merit that is needed.
    DECLARE @MostPairs int = 400, @Best int = 10, @LeastMerit float = 0.6, @FewestCopies int = 3;

    CREATE TABLE #er_MutualPair (LeftKey int NOT NULL, RightKey int NOT NULL, Sources bigint NOT NULL, Merit int NOT NULL, Lot bigint NOT NULL);

    WITH Placed AS
    (
        SELECT
            n.LeftKey, n.RightKey, n.Likeness, own.SourceId, own.Signature,
            ROW_NUMBER() OVER (PARTITION BY own.RecordKey, other.SourceId ORDER BY n.Likeness DESC, other.Signature) AS Place,
            LEAD(n.Likeness, 1, 0) OVER (PARTITION BY own.RecordKey, other.SourceId ORDER BY n.Likeness DESC, other.Signature) AS Rival
        FROM #er_Neighbour AS n
        CROSS APPLY (VALUES (n.LeftKey, n.RightKey), (n.RightKey, n.LeftKey)) AS side (OwnKey, OtherKey)
        JOIN #er_Bag AS own ON own.RecordKey = side.OwnKey
        JOIN #er_Bag AS other ON other.RecordKey = side.OtherKey
    )
    INSERT #er_MutualPair (LeftKey, RightKey, Sources, Merit, Lot)
    SELECT LeftKey, RightKey, er_internal.MixHash(MIN(SourceId), MAX(SourceId)), 2 * Likeness - MAX(Rival), er_internal.MixHash(SUM(Signature), 0)
    FROM Placed
    WHERE Place = 1
    GROUP BY LeftKey, RightKey, Likeness
    HAVING COUNT(*) = 2;

    WITH Bar AS
    (
        SELECT Sources, @LeastMerit * AVG(Merit) AS Merit
        FROM (SELECT Sources, Merit, ROW_NUMBER() OVER (PARTITION BY Sources ORDER BY Merit DESC) AS Place FROM #er_MutualPair) AS ranked
        WHERE Place <= @Best
        GROUP BY Sources
    ),
    Sure AS
    (
        SELECT m.LeftKey, m.RightKey, ROW_NUMBER() OVER (PARTITION BY m.Sources ORDER BY m.Lot) AS Place
        FROM #er_MutualPair AS m
        JOIN Bar AS b ON b.Sources = m.Sources
        WHERE m.Merit >= b.Merit
    ),
    Sized AS
    (
        SELECT SourceId, LOG(COUNT(*), 2) AS Bits FROM #er_Bag WHERE RecordKey = OriginalKey GROUP BY SourceId
    )
    INSERT er_internal.NearPair (JobId, LeftKey, RightKey, Likeness, IsSure, IsBeyondChance)
    SELECT @JobId, n.LeftKey, n.RightKey, n.Likeness, IIF(s.Place <= @MostPairs, 1, 0), IIF(n.Bits >= own.Bits + other.Bits, 1, 0)
    FROM #er_Neighbour AS n
    JOIN #er_Bag AS a ON a.RecordKey = n.LeftKey
    JOIN #er_Bag AS b ON b.RecordKey = n.RightKey
    JOIN Sized AS own ON own.SourceId = a.SourceId
    JOIN Sized AS other ON other.SourceId = b.SourceId
    LEFT JOIN Sure AS s ON s.LeftKey = n.LeftKey AND s.RightKey = n.RightKey;

    -- Equal bags speak for every column, also for one that a reload merely copied. So they are at most a third of the pairs.
    DECLARE @Copies int = @FewestCopies + (SELECT COUNT(*) FROM er_internal.NearPair WHERE JobId = @JobId AND IsSure = 1) / 2;

    INSERT er_internal.NearPair (JobId, LeftKey, RightKey, Likeness, IsSure, IsBeyondChance)
    SELECT TOP (@Copies) @JobId, OriginalKey, MAX(RecordKey), 1000, 1, 1
    FROM #er_Bag
    WHERE RecordKey <> OriginalKey
    GROUP BY OriginalKey, Signature, SourceId
    ORDER BY Signature, SourceId;
END;
