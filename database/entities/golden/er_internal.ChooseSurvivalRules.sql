-- Fills the caller's #er_SurvivalRule from the job's options.
CREATE PROCEDURE er_internal.ChooseSurvivalRules
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Default nvarchar(20) = (SELECT Value FROM er_internal.OptionValue(@JobId, N'Survivorship', NULL, NULL));

    WITH RankedSource AS
    (
        SELECT
            js.SourceId,
            s.Kind,
            COALESCE(CAST(o.Value AS float), 1e9) AS Priority,
            ROW_NUMBER() OVER (ORDER BY COALESCE(CAST(o.Value AS float), 1e9), js.Position) AS SourceRank
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        CROSS APPLY er_internal.OptionValue(@JobId, N'SourcePriority', js.SourceId, NULL) AS o
        WHERE js.JobId = @JobId
    )
    INSERT #er_SurvivalRule
        (PredicateId, SourceId, AttributeId, Survivorship, SourceRank, NewestById, IsMultivalued, Priority, Comparison, HasWords, GroupName, IsStreet)
    SELECT
        p.PredicateId,
        p.SourceId,
        pp.AttributeId,
        -- Aligned properties share one rule: the first that was set for any of them.
        FIRST_VALUE(survivorship.Value) OVER
        (
            PARTITION BY pp.AttributeId
            ORDER BY CASE WHEN survivorship.Value = @Default THEN 1 ELSE 0 END, s.SourceRank, p.Position
            ROWS UNBOUNDED PRECEDING
        ),
        s.SourceRank,
        (SELECT MIN(d.PredicateId) FROM er_internal.Predicate AS d WHERE d.SourceId = p.SourceId AND LOWER(d.Name) = LOWER(newest.Value)),
        CASE WHEN s.Kind = N'Graph' OR COUNT(*) OVER (PARTITION BY p.SourceId, pp.AttributeId) > 1 THEN 1 ELSE 0 END,
        s.Priority,
        pp.Comparison,
        CASE WHEN pp.Comparison IN (N'Name', N'Text', N'Address') THEN 1 ELSE 0 END,
        FIRST_VALUE(LOWER(together.Value)) OVER
        (
            PARTITION BY pp.AttributeId
            ORDER BY CASE WHEN together.Value IS NULL THEN 2 WHEN LOWER(together.Value) = N'none' THEN 1 ELSE 0 END, s.SourceRank, p.Position
            ROWS UNBOUNDED PRECEDING
        ),
        0
    FROM er_internal.PropertyProfile AS pp
    JOIN er_internal.Predicate AS p ON p.PredicateId = pp.PredicateId
    JOIN RankedSource AS s ON s.SourceId = p.SourceId
    CROSS APPLY er_internal.OptionValue(@JobId, N'Survivorship', p.SourceId, p.Name) AS survivorship
    CROSS APPLY er_internal.OptionValue(@JobId, N'NewestBy', p.SourceId, p.Name) AS newest
    CROSS APPLY er_internal.OptionValue(@JobId, N'SurvivorshipGroup', p.SourceId, p.Name) AS together
    WHERE pp.JobId = @JobId;

    DECLARE @Undated nvarchar(1000) =
    (
        SELECT MIN(a.Name)
        FROM er_internal.Attribute AS a
        WHERE a.JobId = @JobId
            AND a.AttributeId IN
            (
                SELECT AttributeId FROM #er_SurvivalRule WHERE Survivorship = N'Newest' GROUP BY AttributeId HAVING MAX(COALESCE(NewestById, 0)) = 0
            )
    );
    IF @Undated IS NOT NULL
        EXEC er_internal.Fail 51310, N'{0} has the survivorship rule Newest, but the option NewestBy names no column for it.', @Undated;
END;
