-- Gives a job the settings and learning of a file from er.ExportJob, and adds its decisions and synonyms. The next run applies them.
CREATE PROCEDURE er.ImportJob
    @Job nvarchar(4000) = NULL,   -- Created if it is new. By default the name in the file.
    @Json nvarchar(max),
    @Sources nvarchar(max) = NULL -- For sources with other names here, a JSON object: {"name in the file": "name here"}.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int;

    EXEC er_internal.ReadJobFile @Json OUTPUT, @Sources;

    SET @Job = COALESCE(@Job, JSON_VALUE(@Json, '$.job'));
    EXEC er_internal.CheckName N'@Job', @Job;

    DECLARE @Decisions nvarchar(max) = JSON_QUERY(@Json, '$.decisions');

    IF @Decisions IS NOT NULL AND COALESCE(HAS_PERMS_BY_NAME(N'er.Decide', N'OBJECT', N'EXECUTE'), 0) = 0
        EXEC er_internal.Fail 51600, N'Importing decisions needs the right to call er.Decide, which the role er_steward has.';

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'job', @Job;
        EXEC er_internal.ImportSources @Job, @Json, @JobId OUTPUT;
        EXEC er_internal.ImportSettings @Job, @JobId, @Json;
        EXEC er_internal.ImportSynonyms @Json;

        IF @Decisions IS NOT NULL
            EXEC er_internal.AdoptDecisions @Job, @JobId, @Decisions;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
