-- Fills the caller's #er_Property, #er_SampleTriple and #er_SampleValue from about 10,000 records of each source.
CREATE PROCEDURE er_internal.SampleValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleSize int = 10000;

    CREATE TABLE #er_SourceSize (SourceId int NOT NULL PRIMARY KEY, Records bigint NOT NULL);
    CREATE TABLE #er_SampleRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL);

    INSERT #er_SourceSize (SourceId, Records)
    SELECT SourceId, COUNT_BIG(*) FROM er_internal.JobScope WHERE JobId = @JobId GROUP BY SourceId;

    INSERT #er_SampleRecord (RecordKey, SourceId)
    SELECT s.RecordKey, s.SourceId
    FROM er_internal.JobScope AS s
    JOIN er_internal.Record AS r ON r.RecordKey = s.RecordKey
    JOIN #er_SourceSize AS z ON z.SourceId = s.SourceId
    WHERE s.JobId = @JobId AND er_internal.Hash(r.RecordId) % (1 + (z.Records - 1) / @SampleSize) = 0;

    INSERT #er_SampleTriple (RecordKey, PredicateId, ValueId)
    SELECT DISTINCT t.RecordKey, t.PredicateId, t.ValueId
    FROM #er_SampleRecord AS r
    JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey;

    -- Exact copies say nothing more about a column, and many of them would make its values look like placeholders.
    DELETE t
    FROM #er_SampleTriple AS t
    WHERE t.RecordKey NOT IN
    (
        SELECT MIN(content.RecordKey)
        FROM
        (
            SELECT RecordKey, SUM(er_internal.MixHash(ValueId, 0) / 65536) AS Signature FROM #er_SampleTriple GROUP BY RecordKey
        ) AS content
        GROUP BY content.Signature
    );

    DELETE r FROM #er_SampleRecord AS r WHERE NOT EXISTS (SELECT 1 FROM #er_SampleTriple AS t WHERE t.RecordKey = r.RecordKey);

    INSERT #er_SampleValue (ValueId, PredicateId, Records, Text, Kind)
    SELECT v.ValueId, v.PredicateId, used.Records, LEFT(v.Text, 1000), er_internal.ValueKind(LEFT(v.Text, 1000))
    FROM (SELECT ValueId, COUNT(*) AS Records FROM #er_SampleTriple GROUP BY ValueId) AS used
    JOIN er_internal.Value AS v ON v.ValueId = used.ValueId
    JOIN #er_SourceSize AS z ON z.SourceId = v.SourceId;

    INSERT #er_Property
    (
        PredicateId, SourceId, Number, GroupNumber, Name, SourceRecords, SampleRecords,
        RoleOption, ComparisonOption, AttributeOption, PlaceholdersOption, MeaningOption
    )
    SELECT
        p.PredicateId,
        p.SourceId,
        ROW_NUMBER() OVER (ORDER BY js.Position, p.Position, p.Name),
        ROW_NUMBER() OVER (ORDER BY js.Position, p.Position, p.Name),
        p.Name,
        COALESCE(z.Records, 0),
        (SELECT COUNT(*) FROM #er_SampleRecord AS r WHERE r.SourceId = p.SourceId),
        NULLIF(role.Value, N'Auto'),
        NULLIF(comparison.Value, N'Auto'),
        attribute.Value,
        placeholders.Value,
        NULLIF(meaning.Value, N'Auto')
    FROM er_internal.JobSource AS js
    JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    LEFT JOIN #er_SourceSize AS z ON z.SourceId = js.SourceId
    CROSS APPLY er_internal.RoleOption(@JobId, p.SourceId, p.Name) AS role
    CROSS APPLY er_internal.OptionValue(@JobId, N'Comparison', p.SourceId, p.Name) AS comparison
    CROSS APPLY er_internal.OptionValue(@JobId, N'Attribute', p.SourceId, p.Name) AS attribute
    CROSS APPLY er_internal.OptionValue(@JobId, N'Placeholders', p.SourceId, p.Name) AS placeholders
    CROSS APPLY er_internal.OptionValue(@JobId, N'Meaning', p.SourceId, p.Name) AS meaning
    -- Most predicates of a graph describe nodes that are not being resolved.
    WHERE js.JobId = @JobId AND (s.Kind = N'Table' OR p.PredicateId IN (SELECT PredicateId FROM #er_SampleValue));
END;
