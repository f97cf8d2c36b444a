-- Turns the caller's #er_Property into the job's attributes, slots and layout.
CREATE PROCEDURE er_internal.StoreProfile
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostSlots int = 24;

    -- When there are too many, those that were asked for come first, then those that several sources have, then the most telling.
    WITH Merit AS
    (
        SELECT
            GroupNumber,
            ROW_NUMBER() OVER
            (
                ORDER BY COUNT(RoleOption) DESC, COUNT(DISTINCT SourceId) DESC, MAX(Coverage * LOG(1 + DistinctValues)) DESC, GroupNumber
            ) AS Place
        FROM #er_Property
        WHERE Reason IS NULL
        GROUP BY GroupNumber
    ),
    Slotted AS
    (
        SELECT GroupNumber, ROW_NUMBER() OVER (ORDER BY GroupNumber) AS Slot FROM Merit WHERE Place <= @MostSlots
    )
    INSERT er_internal.PropertyProfile
    (
        JobId, PredicateId, SourceId, AttributeId, Slot, Role, Comparison, Coverage, Discriminability, Reason, MonthId, DayId,
        Meaning, IsMeaningStated, FoldsSpelling, LongitudeId
    )
    SELECT
        @JobId,
        p.PredicateId,
        p.SourceId,
        CASE WHEN p.IsPart = 1 THEN p.Number ELSE MIN(p.Number) OVER (PARTITION BY p.GroupNumber, p.IsPart) END,
        s.Slot,
        CASE WHEN s.Slot IS NULL THEN N'Ignore' ELSE N'Match' END,
        p.Comparison,
        p.Coverage,
        COALESCE(1e0 * p.DistinctValues / NULLIF(p.ValueCount, 0), 0e0),
        CASE WHEN s.Slot IS NULL THEN COALESCE(p.Reason, CONCAT(N'Only the ', @MostSlots, N' most telling attributes are compared.')) END,
        p.MonthId,
        p.DayId,
        p.Meaning,
        p.IsMeaningStated,
        p.FoldsSpelling,
        p.LongitudeId
    FROM #er_Property AS p
    LEFT JOIN Slotted AS s ON s.GroupNumber = p.GroupNumber AND p.Reason IS NULL;

    -- An attribute is named after its first property; a later one of the same name is told apart by its source.
    WITH Named AS
    (
        SELECT
            p.Number,
            p.SourceId,
            p.IsPart,
            p.Comparison,
            p.Meaning,
            LEFT(COALESCE(p.AttributeOption, p.Name), 800) AS Name,
            (SELECT MIN(f.Slot) FROM er_internal.PropertyProfile AS f WHERE f.JobId = @JobId AND f.AttributeId = p.Number) AS Slot
        FROM #er_Property AS p
        WHERE p.Number IN (SELECT AttributeId FROM er_internal.PropertyProfile WHERE JobId = @JobId)
    )
    INSERT er_internal.Attribute (JobId, AttributeId, Name, Comparison, Slot, Records, Meaning)
    SELECT
        @JobId,
        n.Number,
        CASE WHEN ROW_NUMBER() OVER (PARTITION BY LOWER(n.Name) ORDER BY n.Number) = 1 THEN n.Name ELSE CONCAT(n.Name, N' (', s.Name, N')') END,
        REPLACE(n.Comparison, N'DayFirst', N''),
        CASE WHEN n.IsPart = 0 THEN n.Slot END,
        0,
        n.Meaning
    FROM Named AS n
    JOIN er_internal.Source AS s ON s.SourceId = n.SourceId;

    INSERT er_internal.JobProfile (JobId, Layout, Records)
    SELECT @JobId, COALESCE(er_internal.PackLayout(STRING_AGG(CONCAT(Slot, N'=', Comparison), N',')), N''), 0
    FROM er_internal.Attribute
    WHERE JobId = @JobId AND Slot IS NOT NULL;
END;
