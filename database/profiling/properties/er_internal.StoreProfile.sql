-- Turns the caller's #er_Property into the job's attributes, slots and layout.
CREATE PROCEDURE er_internal.StoreProfile
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostSlots int = 24, @Format int = (SELECT Format FROM er_internal.ProfileFormat);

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
        Meaning, IsMeaningStated, FoldsSpelling, LongitudeId, WholeSlot
    )
    SELECT
        @JobId,
        p.PredicateId,
        p.SourceId,
        COALESCE(p.EqualNumber, IIF(p.IsPart = 1, p.Number, MIN(p.Number) OVER (PARTITION BY p.GroupNumber, p.IsPart))),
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
        p.LongitudeId,
        whole.Slot
    FROM #er_Property AS p
    LEFT JOIN Slotted AS s ON s.GroupNumber = p.GroupNumber AND p.Reason IS NULL
    LEFT JOIN Slotted AS whole ON whole.GroupNumber = p.WholeNumber;

    -- An attribute is named after its first property; a later one of the same name is told apart by its source.
    -- Parts that joined a text are compared in its slot, so only their equals that did not can give the attribute one.
    WITH Member AS
    (
        SELECT f.AttributeId, p.Comparison, p.Meaning, IIF(p.IsPart = 0, f.Slot, NULL) AS Slot,
            ROW_NUMBER() OVER (PARTITION BY f.AttributeId ORDER BY p.IsPart, IIF(f.Slot IS NULL, 1, 0), p.Number) AS Place
        FROM #er_Property AS p
        JOIN er_internal.PropertyProfile AS f ON f.JobId = @JobId AND f.PredicateId = p.PredicateId
    ),
    Named AS
    (
        SELECT p.Number, p.SourceId, LEFT(COALESCE(p.AttributeOption, p.Name), 800) AS Name, m.Comparison, m.Meaning, m.Slot
        FROM #er_Property AS p
        JOIN Member AS m ON m.AttributeId = p.Number AND m.Place = 1
    )
    INSERT er_internal.Attribute (JobId, AttributeId, Name, Comparison, Slot, Records, Meaning)
    SELECT
        @JobId,
        n.Number,
        CASE WHEN ROW_NUMBER() OVER (PARTITION BY LOWER(n.Name) ORDER BY n.Number) = 1 THEN n.Name ELSE CONCAT(n.Name, N' (', s.Name, N')') END,
        REPLACE(n.Comparison, N'DayFirst', N''),
        n.Slot,
        0,
        n.Meaning
    FROM Named AS n
    JOIN er_internal.Source AS s ON s.SourceId = n.SourceId;

    INSERT er_internal.JobProfile (JobId, Layout, Records, Format)
    SELECT @JobId, COALESCE(er_internal.PackLayout(STRING_AGG(CONCAT(a.Slot, N'=', a.Comparison, N'=', part.WholeSlot), N',')), N''), 0, @Format
    FROM er_internal.Attribute AS a
    JOIN
    (
        SELECT Slot, MAX(IIF(WholeSlot <> Slot, WholeSlot, 0)) AS WholeSlot FROM er_internal.PropertyProfile WHERE JobId = @JobId GROUP BY Slot
    ) AS part ON part.Slot = a.Slot
    WHERE a.JobId = @JobId;
END;
