-- Fills the caller's #er_PossibleExample without labels, as Kejriwal and Miranker do: each of a sample of
-- #er_KeyedRecord is paired with its nearest records by the cosine of TF-IDF weighted words, if they are near enough.
CREATE PROCEDURE er_internal.FindConfidentMatches
    @JobId int,
    @SampleSize int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Commoner words would cost most of the work and add little to a cosine.
    DECLARE @MinCosine float = 0.4, @MaxHolders int = 200;
    DECLARE @Records float = (SELECT COUNT(*) FROM #er_KeyedRecord);

    INSERT #er_KeyPart (KeyName, PartNumber, PredicateId, Transform, Length)
    SELECT N'Words', 1, PredicateId, N'Tokens', 0 FROM er_internal.AttributePredicate WHERE JobId = @JobId;

    EXEC er_internal.BuildKeyValues @JobId;

    WITH Counted AS
    (
        SELECT v.RecordKey, v.KeyValue, r.PartitionHash, COUNT(*) OVER (PARTITION BY v.KeyValue, r.PartitionHash) AS Holders
        FROM #er_KeyValue AS v
        JOIN #er_KeyedRecord AS r ON r.RecordKey = v.RecordKey
    ),
    Weighted AS
    (
        SELECT RecordKey, KeyValue, PartitionHash, Holders, LOG(1 + @Records / Holders) AS Weight FROM Counted
    )
    SELECT RecordKey, KeyValue, PartitionHash, Holders, Weight / SQRT(SUM(Weight * Weight) OVER (PARTITION BY RecordKey)) AS Weight
    INTO #er_WeightedWord
    FROM Weighted;

    WITH Cosine AS
    (
        SELECT probe.RecordKey AS ProbeKey, other.RecordKey AS OtherKey, ROUND(SUM(l.Weight * r.Weight), 9) AS Cosine
        FROM (SELECT TOP (@SampleSize) RecordKey, Side FROM #er_KeyedRecord ORDER BY Fingerprint, RecordKey) AS probe
        JOIN #er_WeightedWord AS l ON l.RecordKey = probe.RecordKey
        JOIN #er_WeightedWord AS r ON r.KeyValue = l.KeyValue AND r.PartitionHash = l.PartitionHash
        JOIN #er_KeyedRecord AS other ON other.RecordKey = r.RecordKey
        WHERE l.Holders <= @MaxHolders AND other.Side <> probe.Side
        GROUP BY probe.RecordKey, other.RecordKey
    )
    INSERT #er_PossibleExample (LeftKey, RightKey)
    SELECT DISTINCT
        CASE WHEN c.ProbeKey < c.OtherKey THEN c.ProbeKey ELSE c.OtherKey END,
        CASE WHEN c.ProbeKey < c.OtherKey THEN c.OtherKey ELSE c.ProbeKey END
    FROM
    (
        SELECT ProbeKey, OtherKey, RANK() OVER (PARTITION BY ProbeKey ORDER BY Cosine DESC) AS Place
        FROM Cosine
        WHERE Cosine >= @MinCosine
    ) AS c
    WHERE c.Place = 1;
END;
