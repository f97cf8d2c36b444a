-- Turns the caller's #er_Context into its #er_ContextFeature: for each record, a TF-IDF vector of length 1 over whole values,
-- words and 3-grams, whatever path they are on. Features that no other record has count in the length and are then dropped.
CREATE PROCEDURE er_internal.WeighFeatures
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Decay float = 0.7, @OtherRecord float = 0.5, @Gram float = 0.6, @OneSided float = 0.5;
    DECLARE @LongestForGrams int = 60, @LongestAtFullWeight float = 150;

    CREATE TABLE #er_TextFeature (TextHash bigint NOT NULL, Feature bigint NOT NULL, Weight float NOT NULL);
    CREATE TABLE #er_RecordFeature (RecordKey int NOT NULL, SourceId int NOT NULL, Feature bigint NOT NULL, Weight float NOT NULL);
    CREATE TABLE #er_FeatureRarity (Feature bigint NOT NULL PRIMARY KEY, FeatureId int NOT NULL, Records int NOT NULL, Rarity float NOT NULL);

    -- Another record's values count only whole: its words would make it resemble its neighbours.
    SELECT er_internal.Hash(Text) AS TextHash, Text INTO #er_SpeltText FROM #er_Context WHERE IsCode = 0 AND IsOfRecord = 0 GROUP BY Text;

    -- A long text is scaled down, so that an abstract does not drown a name.
    INSERT #er_TextFeature (TextHash, Feature, Weight)
    SELECT t.TextHash, er_internal.Hash(N'w' + word.Token), IIF(LEN(t.Text) > @LongestAtFullWeight, SQRT(@LongestAtFullWeight / LEN(t.Text)), 1e0)
    FROM #er_SpeltText AS t
    CROSS APPLY er.Tokens(t.Text) AS word
    UNION ALL
    SELECT t.TextHash, er_internal.Hash(N'g' + gram.Gram), @Gram
    FROM #er_SpeltText AS t
    CROSS APPLY er.QGrams(N' ' + t.Text + N' ', 3) AS gram
    WHERE LEN(t.Text) <= @LongestForGrams;

    WITH Weighed AS
    (
        SELECT
            c.RecordKey, r.SourceId, er_internal.Hash(c.Text) AS TextHash, c.IsOfRecord,
            c.Factor * POWER(@Decay, c.Depth) * IIF(c.IsOfRecord = 1, @OtherRecord, 1e0) AS Weight
        FROM #er_Context AS c
        JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = c.RecordKey
    ),
    Occurrence AS
    (
        SELECT RecordKey, SourceId, TextHash AS Feature, Weight FROM Weighed
        UNION ALL
        SELECT w.RecordKey, w.SourceId, f.Feature, w.Weight * f.Weight
        FROM Weighed AS w
        JOIN #er_TextFeature AS f ON f.TextHash = w.TextHash
        WHERE w.IsOfRecord = 0
    )
    INSERT #er_RecordFeature (RecordKey, SourceId, Feature, Weight)
    SELECT RecordKey, SourceId, Feature, MAX(Weight) FROM Occurrence GROUP BY RecordKey, SourceId, Feature;

    DECLARE @Records float, @Sources int;
    SELECT @Records = COUNT(*), @Sources = COUNT(DISTINCT SourceId) FROM er_internal.JobRecord WHERE JobId = @JobId;

    -- What only one source ever says may be its own way of putting things, so it counts less against a match.
    INSERT #er_FeatureRarity (Feature, FeatureId, Records, Rarity)
    SELECT
        Feature,
        ROW_NUMBER() OVER (ORDER BY COUNT(*), Feature),
        COUNT(*),
        LOG((@Records + 1) / COUNT(*)) * IIF(@Sources > 1 AND MIN(SourceId) = MAX(SourceId), @OneSided, 1e0)
    FROM #er_RecordFeature
    GROUP BY Feature;

    INSERT #er_ContextFeature (RecordKey, FeatureId, SourceId, Weight)
    SELECT f.RecordKey, r.FeatureId, f.SourceId, f.Weight * r.Rarity / vector.Length
    FROM #er_RecordFeature AS f
    JOIN #er_FeatureRarity AS r ON r.Feature = f.Feature
    JOIN
    (
        SELECT own.RecordKey, SQRT(SUM(SQUARE(own.Weight * rarity.Rarity))) AS Length
        FROM #er_RecordFeature AS own
        JOIN #er_FeatureRarity AS rarity ON rarity.Feature = own.Feature
        GROUP BY own.RecordKey
    ) AS vector ON vector.RecordKey = f.RecordKey
    WHERE r.Records > 1;
END;
