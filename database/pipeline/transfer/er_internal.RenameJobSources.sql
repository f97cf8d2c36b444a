-- Gives the sources in the caller's #er_JobCell the names that they have in this database.
CREATE PROCEDURE er_internal.RenameJobSources
    @Sources nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @Sources = COALESCE(@Sources, N'{}');

    IF NOT EXISTS (SELECT 1 FROM er_internal.JsonKind(@Sources) WHERE Kind = N'Object')
        EXEC er_internal.Fail 51604, N'@Sources takes a JSON object, whose keys are the file''s sources and whose values are their names here.';

    DECLARE @Names nvarchar(4000) = (SELECT LEFT(STRING_AGG(CAST(Value AS nvarchar(max)), N', '), 4000) FROM #er_JobCell WHERE Section = N'sources');
    DECLARE @Name nvarchar(4000) =
    (
        SELECT MIN(c.Value)
        FROM #er_JobCell AS c
        JOIN er_internal.JobFileField AS f ON f.Section = c.Section AND f.Field = c.Field AND f.Kind = N'Source'
        WHERE NOT EXISTS (SELECT 1 FROM #er_JobCell AS s WHERE s.Section = N'sources' AND s.Value = c.Value)
    );
    IF @Name IS NOT NULL
        EXEC er_internal.Fail 51601, N'The job file is damaged: it names {0}, which is not among its sources.', @Name;

    SELECT TOP (1) @Name = m.[key]
    FROM OPENJSON(@Sources) AS m
    WHERE NOT EXISTS (SELECT 1 FROM #er_JobCell AS s WHERE s.Section = N'sources' AND s.Value = m.[key] COLLATE Latin1_General_100_BIN2)
    ORDER BY m.[key];
    IF @Name IS NOT NULL
        EXEC er_internal.Fail 51604, N'The job file has no source {0} to rename. It has {1}.', @Name, @Names;

    SELECT TOP (1) @Name = [key]
    FROM OPENJSON(@Sources)
    GROUP BY [key]
    HAVING COUNT(*) > 1 OR MIN(IIF(type = 1 AND LEN(value) BETWEEN 1 AND 128, 1, 0)) = 0
    ORDER BY [key];
    IF @Name IS NOT NULL
        EXEC er_internal.Fail 51604, N'The source {0} needs one new name, of 1 to 128 characters.', @Name;

    UPDATE c
    SET Value = m.value
    FROM #er_JobCell AS c
    JOIN er_internal.JobFileField AS f ON f.Section = c.Section AND f.Field = c.Field AND f.Kind = N'Source'
    JOIN OPENJSON(@Sources) AS m ON m.[key] COLLATE Latin1_General_100_BIN2 = c.Value;

    SET @Name = (SELECT TOP (1) Value FROM #er_JobCell WHERE Section = N'sources' GROUP BY Value HAVING COUNT(*) > 1 ORDER BY Value);
    IF @Name IS NOT NULL
        EXEC er_internal.Fail 51604, N'Two of the job file''s sources would both be {0}.', @Name;
END;
