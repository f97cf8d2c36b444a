-- Replaces a job's options by a job file's.
CREATE PROCEDURE er_internal.AdoptOptions
    @Job nvarchar(128),
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Ids says how a source was loaded here, which the file cannot know.
    DELETE o
    FROM er_internal.JobOption AS o
    LEFT JOIN er_internal.Source AS s ON s.SourceId = o.SourceId
    WHERE o.JobId = @JobId AND o.Name <> N'Ids' AND NOT EXISTS
    (
        SELECT 1
        FROM OPENJSON(@Items) WITH (name nvarchar(30), source nvarchar(128), property nvarchar(800)) AS i
        WHERE i.name COLLATE Latin1_General_100_BIN2 = o.Name
            AND COALESCE(i.source, N'') COLLATE Latin1_General_100_BIN2 = COALESCE(s.Name, N'')
            AND COALESCE(i.property, N'') COLLATE Latin1_General_100_BIN2 = o.Property
    );

    IF @@ROWCOUNT > 0
        EXEC er_internal.Invalidate @JobId, N'Profile';

    DECLARE @Name nvarchar(30), @Value nvarchar(4000), @Source nvarchar(128), @Property nvarchar(800);
    DECLARE @Number int = 0, @Item nvarchar(max) = JSON_QUERY(@Items, '$[0]');

    WHILE @Item IS NOT NULL
    BEGIN
        SELECT
            @Name = JSON_VALUE(@Item, '$.name'), @Value = JSON_VALUE(@Item, '$.value'),
            @Source = JSON_VALUE(@Item, '$.source'), @Property = JSON_VALUE(@Item, '$.property');
        EXEC er.SetOption @Job, @Name, @Value, @Source, @Property;

        SET @Number += 1;
        SET @Item = JSON_QUERY(@Items, CONCAT('$[', @Number, ']'));
    END;
END;
