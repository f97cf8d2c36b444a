-- Refuses a job file that is not whole, and rewrites it as er_internal.JobAsJson would, with this database's names for its sources.
CREATE PROCEDURE er_internal.ReadJobFile
    @Json nvarchar(max) OUTPUT,
    @Sources nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JsonKind(@Json) WHERE Kind = N'Object')
        EXEC er_internal.Fail 51601, N'The job file is damaged or cut short: it is not a JSON object.';

    IF COALESCE(JSON_VALUE(@Json, '$.format'), N'') <> N'er-job' COLLATE Latin1_General_100_BIN2
        EXEC er_internal.Fail 51601, N'This is not a job file: it lacks "format": "er-job". er.ExportJob makes one.';

    DECLARE @Version nvarchar(4000) = JSON_VALUE(@Json, '$.version'), @Stated nvarchar(4000) = JSON_VALUE(@Json, '$.checksum');

    IF TRY_CAST(@Version AS float) > 1
        EXEC er_internal.Fail 51602, N'The job file has the version {0}, which is newer than this ER reads. Upgrade ER here first.', @Version;
    IF COALESCE(@Version, N'') <> N'1'
        EXEC er_internal.Fail 51601, N'The job file is damaged: its version is {0}.', @Version;

    CREATE TABLE #er_JobCell
    (
        Section nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Item int NOT NULL,
        Field nvarchar(30) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Value nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        PRIMARY KEY (Section, Item, Field)
    );

    EXEC er_internal.ParseJobCells @Json;

    DECLARE @Checksum nvarchar(20);
    EXEC er_internal.SumJobCells @Checksum OUTPUT;

    IF COALESCE(@Stated, N'') NOT IN (@Checksum, N'none')
        EXEC er_internal.Fail 51603,
            N'The job file is damaged: it does not match its checksum. If you changed it on purpose, set "checksum" to "none".';

    EXEC er_internal.RenameJobSources @Sources;
    EXEC er_internal.WriteJobCells @Json OUTPUT;
END;
