-- Replaces each of a job's lists that differs from a job file's. A release that imports the same file again must not cost a full run.
CREATE PROCEDURE er_internal.ImportSettings
    @Job nvarchar(128),
    @JobId int,
    @Json nvarchar(max),
    @Present nvarchar(max) = NULL -- A variable. Babelfish refuses a declared nvarchar(max) one as an OUTPUT argument.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Items nvarchar(max);
    DECLARE @HasLabels bit = IIF(COALESCE(JSON_QUERY(@Json, '$.trainingLabels'), JSON_QUERY(@Json, '$.blockingLabels')) IS NULL, 0, 1);
    EXEC er_internal.JobAsJson @JobId, @HasLabels, @Present OUTPUT;

    DECLARE @Changed TABLE (Section nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL PRIMARY KEY, Items nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT @Changed (Section, Items)
    SELECT s.Section, COALESCE(wanted.value, N'[]')
    FROM (SELECT DISTINCT Section FROM er_internal.JobFileField) AS s
    LEFT JOIN OPENJSON(@Json) AS wanted ON wanted.[key] COLLATE Latin1_General_100_BIN2 = s.Section
    LEFT JOIN OPENJSON(@Present) AS present ON present.[key] COLLATE Latin1_General_100_BIN2 = s.Section
    WHERE COALESCE(wanted.value, N'[]') COLLATE Latin1_General_100_BIN2 <> COALESCE(present.value, N'[]');

    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'options');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptOptions @Job, @JobId, @Items;

    IF EXISTS (SELECT 1 FROM @Changed WHERE Section IN (N'blockingKeys', N'matchingKeys', N'blocking'))
    BEGIN
        EXEC er_internal.ImportKeys @Job, @Json;

        SET @Items = COALESCE(JSON_QUERY(@Json, '$.blocking'), N'[]');
        EXEC er_internal.AdoptBlockingCalls @JobId, @Items;
    END;

    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'strategies');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptStrategies @JobId, @Items;

    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'rules');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptRules @Job, @JobId, @Items;

    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'alignments');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptAlignments @Job, @JobId, @Items;

    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'weights');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptWeights @JobId, @Items;

    -- A file without labels leaves the job's own.
    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'trainingLabels' AND Items <> N'[]');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptTrainingLabels @JobId, @Items;

    SET @Items = (SELECT Items FROM @Changed WHERE Section = N'blockingLabels' AND Items <> N'[]');
    IF @Items IS NOT NULL
        EXEC er_internal.AdoptBlockingLabels @JobId, @Items;
END;
