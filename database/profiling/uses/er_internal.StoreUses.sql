-- Stores the usages of the caller's #er_Property, and decides from them what leads the job's scores.
CREATE PROCEDURE er_internal.StoreUses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostAsides int = 8, @Sources int = (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId);

    DELETE er_internal.PropertyUse WHERE JobId = @JobId;
    DELETE er_internal.JobUse WHERE JobId = @JobId;

    INSERT er_internal.PropertyUse (JobId, PredicateId, Usage, AsideSlot, Agreement)
    SELECT @JobId, PredicateId, Usage, CASE WHEN Usage = N'Describes' AND Place <= @MostAsides THEN Place END, ROUND(Agreement, 3)
    FROM (SELECT PredicateId, Usage, Agreement, DENSE_RANK() OVER (PARTITION BY Usage ORDER BY GroupNumber) AS Place FROM #er_Property) AS p
    WHERE Usage IS NOT NULL;

    -- The model of agreement needs several things that tell records apart. People's names come with them, or in parts.
    -- Within one table any three varied columns will do, and long prose for two of them,
    -- where two sources seldom write such columns alike.
    WITH Slotted AS
    (
        SELECT
            f.Slot, MIN(p.Usage) AS Usage, MIN(p.Comparison) AS Comparison, MAX(p.Coverage) AS Coverage,
            IIF(COUNT(DISTINCT p.SourceId) > 1 OR @Sources = 1, 1, 0) AS IsShared,
            MAX(IIF(p.Meaning IN (N'GivenName', N'Surname', N'FullName'), 1, 0)) AS IsPersonName,
            MAX(CASE
                WHEN p.Coverage < 0.5 THEN 0
                WHEN p.Meaning = N'Identifier' THEN 2
                WHEN p.Comparison IN (N'Address', N'Email', N'Phone', N'Date', N'DateDayFirst') THEN 1
                WHEN @Sources = 1 AND p.Usage = N'Identifies' AND p.Comparison IN (N'Text', N'Name', N'Code')
                    AND LOG(1 + p.DistinctValues) >= 0.7 * LOG(2 + p.SampleRecords) THEN 0.7
                WHEN @Sources = 1 AND p.Usage = N'Prose' AND p.AverageWords > 25 THEN 1.4
                ELSE 0
            END) AS Strength
        FROM #er_Property AS p
        JOIN er_internal.PropertyProfile AS f ON f.JobId = @JobId AND f.PredicateId = p.PredicateId
        WHERE f.Slot IS NOT NULL
        GROUP BY f.Slot
    )
    INSERT er_internal.JobUse (JobId, Uses, IsLedByNames)
    SELECT
        @JobId,
        COALESCE(er_internal.PackLetters(STRING_AGG(CONCAT(Slot, N'=', Usage), N',')), N''),
        IIF(MAX(IIF(Usage = N'Names' AND Comparison IN (N'Text', N'Name'), IsShared, 0)) = 1
            AND SUM(IsShared * Strength) < 2
            AND (MAX(IIF(Usage = N'Names' AND Coverage >= 0.8, IsPersonName, 0)) = 0 OR (@Sources > 1 AND SUM(IsShared) = 1)), 1, 0)
    FROM Slotted;
END;
