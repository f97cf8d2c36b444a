-- Turns the option Constraint into er_internal.ConstrainedProperty. Properties of one kind that are aligned, or have one name, form one rule.
CREATE PROCEDURE er_internal.ChooseConstraints
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM er_internal.JobOption WHERE JobId = @JobId AND Name = N'Constraint' AND Property = N'' AND Value <> N'None')
        EXEC er_internal.Fail 51510, N'The option Constraint is set for every property at once. Set it back to NULL, and then set it with @Property.';

    -- Kind is NULL where the option is not set. An inferred comparison may blur values that differ, as Phone does long numbers,
    -- so it is kept only for the kinds of value that have several spellings.
    SELECT
        p.PredicateId, p.SourceId, p.Name, profile.AttributeId, p.PredicateId AS GroupKey, own.Value AS Kind,
        IIF(given.Value <> N'Auto' OR profile.Comparison IN (N'Date', N'DateDayFirst', N'Number', N'Email'), profile.Comparison, N'Exact') AS Comparison
    INTO #er_Ruled
    FROM er_internal.PropertyProfile AS profile
    JOIN er_internal.Predicate AS p ON p.PredicateId = profile.PredicateId
    CROSS APPLY er_internal.OptionValue(@JobId, N'Comparison', p.SourceId, p.Name) AS given
    OUTER APPLY
    (
        SELECT TOP (1) o.Value
        FROM er_internal.JobOption AS o
        WHERE o.JobId = @JobId AND o.Name = N'Constraint' AND o.SourceId IN (0, p.SourceId) AND o.Property = p.Name
        ORDER BY o.SourceId DESC
    ) AS own
    WHERE profile.JobId = @JobId;

    -- A rule that keeps records apart reaches the aligned properties. One that joins them does not: two sources may number differently.
    UPDATE r
    SET Kind = aligned.Kind
    FROM #er_Ruled AS r
    JOIN (SELECT AttributeId, MAX(Kind) AS Kind FROM #er_Ruled WHERE Kind IN (N'MustAgree', N'Partition') GROUP BY AttributeId) AS aligned
        ON aligned.AttributeId = r.AttributeId
    WHERE r.Kind IS NULL;

    DELETE #er_Ruled WHERE Kind IS NULL OR Kind = N'None';

    WHILE 1 = 1
    BEGIN
        UPDATE r
        SET GroupKey = lesser.GroupKey
        FROM #er_Ruled AS r
        JOIN
        (
            SELECT a.PredicateId, MIN(b.GroupKey) AS GroupKey
            FROM #er_Ruled AS a
            JOIN #er_Ruled AS b ON b.Kind = a.Kind AND (b.AttributeId = a.AttributeId OR LOWER(b.Name) = LOWER(a.Name))
            GROUP BY a.PredicateId
        ) AS lesser ON lesser.PredicateId = r.PredicateId AND lesser.GroupKey < r.GroupKey;

        IF @@ROWCOUNT = 0
            BREAK;
    END;

    INSERT er_internal.ConstrainedProperty (JobId, PredicateId, RuleId, Kind, Name, Comparison)
    SELECT @JobId, r.PredicateId, g.RuleId, r.Kind, g.Name, IIF(g.Comparisons = 1, r.Comparison, N'Exact')
    FROM #er_Ruled AS r
    JOIN
    (
        SELECT GroupKey, MIN(Name) AS Name, COUNT(DISTINCT LEFT(Comparison, 4)) AS Comparisons, ROW_NUMBER() OVER (ORDER BY MIN(Name), Kind) AS RuleId
        FROM #er_Ruled
        GROUP BY GroupKey, Kind
    ) AS g ON g.GroupKey = r.GroupKey;

    EXEC er_internal.CheckConstraints @JobId;
END;
