-- Fills the caller's #er_JobCell from a JSON object, refusing whatever er_internal.JobFileField does not allow.
CREATE PROCEDURE er_internal.ParseJobCells
    @Json nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- OPENJSON's types.
    DECLARE @Null int = 0, @String int = 1, @Number int = 2, @Flag int = 3, @Array int = 4, @Object int = 5;
    DECLARE @Place nvarchar(4000);

    SELECT TOP (1) @Place = m.[key]
    FROM OPENJSON(@Json) AS m
    LEFT JOIN (SELECT DISTINCT Section FROM er_internal.JobFileField WHERE Section <> N'') AS s ON s.Section = m.[key] COLLATE Latin1_General_100_BIN2
    GROUP BY m.[key], s.Section
    HAVING COUNT(*) > 1
        OR s.Section IS NULL AND m.[key] NOT IN (N'format', N'version', N'checksum', N'job')
        OR s.Section IS NOT NULL AND MIN(m.type) <> @Array
    ORDER BY m.[key];

    IF @Place IS NOT NULL
        EXEC er_internal.Fail 51601, N'The job file is damaged: {0} is unknown, repeated or of the wrong type.', @Place;

    CREATE TABLE #er_JsonCell
    (
        Section nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Item int NOT NULL,
        Field nvarchar(100) COLLATE Latin1_General_100_BIN2 NULL,
        Value nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
        Type int NULL
    );

    -- An item that is no object, or an empty one, gives a row without a field.
    INSERT #er_JsonCell (Section, Item, Field, Value, Type)
    SELECT m.[key], CAST(i.[key] AS int) + 1, LEFT(f.[key], 100), f.value, f.type
    FROM OPENJSON(@Json) AS m
    CROSS APPLY OPENJSON(IIF(m.type = @Array AND m.[key] NOT IN (N'format', N'version', N'checksum', N'job'), m.value, N'[]')) AS i
    OUTER APPLY OPENJSON(IIF(i.type = @Object, i.value, N'[]')) AS f;

    INSERT #er_JsonCell (Section, Item, Field, Value, Type)
    SELECT N'', 1, N'job', value, type FROM OPENJSON(@Json) WHERE [key] = N'job';

    -- Each value takes its one spelling, or is NULL if it is not of its kind.
    INSERT #er_JobCell (Section, Item, Field, Value)
    SELECT
        c.Section, c.Item, c.Field,
        MIN(CASE
            WHEN f.Kind IN (N'Text', N'Source') AND c.Type = @String AND DATALENGTH(c.Value) <= 2 * f.Size THEN CAST(c.Value AS nvarchar(4000))
            WHEN f.Kind = N'Whole' AND c.Type = @Number AND ABS(TRY_CAST(short.Text AS float)) <= f.Size
                THEN CAST(TRY_CAST(short.Text AS bigint) AS nvarchar(20))
            WHEN f.Kind = N'Number' AND c.Type = @Number THEN er_internal.FloatAsText(TRY_CAST(short.Text AS float), 15)
            WHEN f.Kind = N'Flag' AND c.Type = @Flag THEN short.Text
            WHEN f.Kind = N'Time' AND c.Type = @String THEN CONVERT(nvarchar(23), TRY_CONVERT(datetime2(3), NULLIF(short.Text, N''), 121), 121)
        END)
    FROM #er_JsonCell AS c
    JOIN er_internal.JobFileField AS f ON f.Section = c.Section AND f.Field = c.Field
    CROSS APPLY (SELECT IIF(DATALENGTH(c.Value) <= 200, CAST(c.Value AS nvarchar(100)), NULL) AS Text) AS short
    WHERE c.Type <> @Null
    GROUP BY c.Section, c.Item, c.Field
    HAVING COUNT(*) = 1;

    WITH Item AS
    (
        SELECT Section, Item FROM #er_JsonCell
        UNION
        SELECT Section, 1 FROM er_internal.JobFileField WHERE Section IN (N'', N'sources')
    ),
    Expected AS
    (
        SELECT Section, Item, Field FROM #er_JsonCell WHERE Type <> @Null
        UNION ALL
        SELECT i.Section, i.Item, f.Field FROM Item AS i JOIN er_internal.JobFileField AS f ON f.Section = i.Section AND f.IsRequired = 1
    )
    SELECT TOP (1) @Place = IIF(e.Section = N'', e.Field, CONCAT(e.Section, N'[', e.Item - 1, N'].', e.Field))
    FROM Expected AS e
    WHERE NOT EXISTS (SELECT 1 FROM #er_JobCell AS c WHERE c.Section = e.Section AND c.Item = e.Item AND c.Field = e.Field AND c.Value IS NOT NULL)
    ORDER BY e.Section, e.Item, e.Field;

    IF @Place IS NOT NULL
        EXEC er_internal.Fail 51601, N'The job file is damaged: {0} is missing, unknown, repeated, too large or of the wrong type.', @Place;
END;
