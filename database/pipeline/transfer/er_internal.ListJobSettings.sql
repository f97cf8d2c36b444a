-- Adds a job's name, sources, options and keys to the caller's #er_JobCell.
CREATE PROCEDURE er_internal.ListJobSettings
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'', 1, N'job', Name FROM er_internal.Job WHERE JobId = @JobId;

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'sources', ROW_NUMBER() OVER (ORDER BY js.Position), N'name', s.Name
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    WHERE js.JobId = @JobId;

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'options', o.Item, cell.Field, cell.Value
    FROM
    (
        SELECT ROW_NUMBER() OVER (ORDER BY o.Name, js.Position, o.Property) AS Item, o.Name, s.Name AS Source, o.Property, o.Value
        FROM er_internal.JobOption AS o
        LEFT JOIN er_internal.JobSource AS js ON js.JobId = o.JobId AND js.SourceId = o.SourceId
        LEFT JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        WHERE o.JobId = @JobId AND (o.SourceId = 0 OR js.SourceId IS NOT NULL)
    ) AS o
    CROSS APPLY (VALUES (N'name', o.Name), (N'source', o.Source), (N'property', NULLIF(o.Property, N'')), (N'value', o.Value)) AS cell (Field, Value);

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'blockingKeys', k.Item, cell.Field, cell.Value
    FROM
    (
        SELECT ROW_NUMBER() OVER (ORDER BY KeyName, PartNumber) AS Item, KeyName, Property, OtherProperty, Transform, Length
        FROM er_internal.BlockingKeyPart
        WHERE JobId = @JobId
    ) AS k
    CROSS APPLY
    (
        VALUES
            (N'key', k.KeyName), (N'property', k.Property), (N'otherProperty', k.OtherProperty), (N'transform', k.Transform),
            (N'length', CAST(NULLIF(k.Length, 0) AS nvarchar(20)))
    ) AS cell (Field, Value);

    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT N'matchingKeys', k.Item, cell.Field, cell.Value
    FROM
    (
        SELECT ROW_NUMBER() OVER (ORDER BY KeyNumber) AS Item, Property, OtherProperty, Reliability FROM er_internal.MatchingKey WHERE JobId = @JobId
    ) AS k
    CROSS APPLY
    (
        VALUES (N'property', k.Property), (N'otherProperty', k.OtherProperty), (N'reliability', er_internal.FloatAsText(k.Reliability, 15))
    ) AS cell (Field, Value);
END;
