-- The profile quotes the placeholders that it inferred. One goes when the last record that had it does.
CREATE PROCEDURE er_internal.ForgetPlaceholders
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_LivePlaceholder (ValueId bigint NOT NULL PRIMARY KEY, PredicateId int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_LivePlaceholder (ValueId, PredicateId, Text)
    SELECT v.ValueId, v.PredicateId, LEFT(v.Text, 4000)
    FROM er_internal.MissingValue AS m
    JOIN er_internal.JobSource AS js ON js.JobId = m.JobId
    JOIN er_internal.Value AS v ON v.SourceId = js.SourceId AND v.ValueId = m.ValueId
    WHERE m.JobId = @JobId;

    IF ROWCOUNT_BIG() = (SELECT COUNT_BIG(*) FROM er_internal.MissingValue WHERE JobId = @JobId)
        RETURN;

    WITH Kept AS
    (
        SELECT PredicateId, Text FROM #er_LivePlaceholder
        UNION ALL
        SELECT p.PredicateId, c.Text
        FROM er_internal.PropertyProfile AS p
        CROSS JOIN er_internal.CommonPlaceholder AS c
        WHERE p.JobId = @JobId
        UNION ALL
        SELECT p.PredicateId, given.value
        FROM er_internal.PropertyProfile AS p
        JOIN er_internal.JobOption AS o ON o.JobId = p.JobId AND o.Name = N'Placeholders'
        CROSS APPLY STRING_SPLIT(o.Value, N'|') AS given
        WHERE p.JobId = @JobId
    )
    DELETE h
    FROM er_internal.Placeholder AS h
    WHERE h.JobId = @JobId
        AND NOT EXISTS
        (
            SELECT 1
            FROM Kept AS k
            JOIN er_internal.PropertyProfile AS p ON p.JobId = @JobId AND p.PredicateId = k.PredicateId
            WHERE k.PredicateId = h.PredicateId AND er_internal.CleanValue(k.Text, p.Comparison) = h.Text
        );

    SELECT f.Stage, f.Severity, f.Finding, f.Details
    INTO #er_LiveFinding
    FROM er_internal.Finding AS f
    WHERE f.JobId = @JobId
        AND f.FindingId = N'Placeholder'
        AND EXISTS (SELECT 1 FROM #er_LivePlaceholder AS l WHERE CHARINDEX(N'"' + LEFT(l.Text, 100) + N'"', f.Finding) > 0);

    BEGIN TRANSACTION;

    EXEC er_internal.ClearFindings @JobId, @FindingId = N'Placeholder';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, Stage, N'Placeholder', Severity, Finding, Details FROM #er_LiveFinding;

    COMMIT;

    DELETE er_internal.MissingValue WHERE JobId = @JobId AND ValueId NOT IN (SELECT ValueId FROM #er_LivePlaceholder);
END;
