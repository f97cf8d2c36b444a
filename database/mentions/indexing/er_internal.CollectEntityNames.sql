-- Fills the caller's #er_EntityName with labels and aliases. A node of a graph that has neither is named by the end of its IRI.
CREATE PROCEDURE er_internal.CollectEntityNames
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Among labels of one predicate, English and untagged ones come first.
    INSERT #er_EntityName (RecordKey, Preference, Name)
    SELECT
        t.RecordKey,
        2 * naming.Preference + CASE WHEN COALESCE(LEFT(g.Language, 2), N'') IN (N'', N'en') THEN 0 ELSE 1 END,
        LEFT(v.Text, 400)
    FROM er_internal.Predicate AS p
    CROSS APPLY er_internal.LocalName(p.Name) AS ending
    JOIN er_internal.NamingProperty AS naming ON naming.Name = LOWER(ending.Name)
    JOIN er_internal.Triple AS t ON t.SourceId = @SourceId AND t.PredicateId = p.PredicateId AND t.TagId >= 0
    JOIN er_internal.Value AS v ON v.SourceId = @SourceId AND v.ValueId = t.ValueId
    LEFT JOIN er_internal.Tag AS g ON g.SourceId = @SourceId AND g.TagId = t.TagId
    WHERE p.SourceId = @SourceId;

    INSERT #er_EntityName (RecordKey, Preference, Name)
    SELECT r.RecordKey, 0, LEFT(REPLACE(ending.Name, N'_', N' '), 400)
    FROM er_internal.Record AS r
    JOIN er_internal.Source AS s ON s.SourceId = r.SourceId AND s.Kind = N'Graph'
    CROSS APPLY er_internal.LocalName(r.RecordId) AS ending
    WHERE r.SourceId = @SourceId
        AND LEFT(r.RecordId, 2) <> N'_:'
        AND NOT EXISTS (SELECT 1 FROM #er_EntityName AS n WHERE n.RecordKey = r.RecordKey);

    -- A predicate may have a label, but it is not an entity.
    DELETE n
    FROM #er_EntityName AS n
    JOIN er_internal.Record AS r ON r.RecordKey = n.RecordKey
    JOIN er_internal.Predicate AS p ON p.SourceId = @SourceId AND p.Name = r.RecordId;
END;
