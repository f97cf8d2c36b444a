-- Adds a job's decisions in force and its labelled pairs to the caller's #er_JobCell.
CREATE PROCEDURE er_internal.ListJobPairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Own AS
    (
        SELECT s.SourceId, s.Name, js.Position
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        WHERE js.JobId = @JobId
    ),
    Label AS
    (
        SELECT N'trainingLabels' AS Section, LeftKey, RightKey, IIF(IsMatch = 1, N'true', N'false') COLLATE Latin1_General_100_BIN2 AS IsSame
        FROM er_internal.TrainingLabel
        WHERE JobId = @JobId
        UNION ALL
        SELECT N'blockingLabels', LeftKey, RightKey, NULL FROM er_internal.BlockingLabel WHERE JobId = @JobId
    ),
    -- Record keys differ between databases, so the sides and the order go by source and id.
    Labelled AS
    (
        SELECT
            p.Section, ROW_NUMBER() OVER (PARTITION BY p.Section ORDER BY ls.Position, l.RecordId, rs.Position, r.RecordId) AS Item,
            ls.Name AS LeftSource, l.RecordId AS LeftId, rs.Name AS RightSource, r.RecordId AS RightId, p.IsSame
        FROM Label AS p
        CROSS APPLY (VALUES (p.LeftKey, p.RightKey), (p.RightKey, p.LeftKey)) AS turned (LeftKey, RightKey)
        JOIN er_internal.Record AS l ON l.RecordKey = turned.LeftKey
        JOIN er_internal.Record AS r ON r.RecordKey = turned.RightKey
        JOIN Own AS ls ON ls.SourceId = l.SourceId
        JOIN Own AS rs ON rs.SourceId = r.SourceId
        WHERE ls.Position < rs.Position OR ls.Position = rs.Position AND l.RecordId < r.RecordId
    )
    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT p.Section, p.Item, cell.Field, cell.Value
    FROM Labelled AS p
    CROSS APPLY
    (
        VALUES (N'leftSource', p.LeftSource), (N'leftId', p.LeftId), (N'rightSource', p.RightSource), (N'rightId', p.RightId), (N'isSame', p.IsSame)
    ) AS cell (Field, Value);

    DECLARE @Job nvarchar(128) = (SELECT Name FROM er_internal.Job WHERE JobId = @JobId);

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'decisions', d.Item, cell.Field, cell.Value
    FROM
    (
        SELECT ROW_NUMBER() OVER (ORDER BY DecisionId) AS Item, LeftSource, LeftId, RightSource, RightId, IsSame, DecidedBy, DecidedAt
        FROM er.Decisions
        WHERE Job = @Job AND WithdrawnAt IS NULL AND IsSuspended = 0
            AND LeftSource IN (SELECT Source FROM er.JobSources WHERE Job = @Job)
            AND RightSource IN (SELECT Source FROM er.JobSources WHERE Job = @Job)
    ) AS d
    CROSS APPLY
    (
        VALUES
            (N'leftSource', d.LeftSource), (N'leftId', d.LeftId), (N'rightSource', d.RightSource), (N'rightId', d.RightId),
            (N'isSame', IIF(d.IsSame = 1, N'true', N'false')), (N'decidedBy', d.DecidedBy), (N'decidedAt', CONVERT(nvarchar(23), d.DecidedAt, 121))
    ) AS cell (Field, Value);
END;
