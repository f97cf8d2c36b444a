-- Resolves the built-in table or graph, and adds the verdict to the caller's #er_SelfTestResult.
-- The work is never committed, so not even a cancel or a killed session leaves any of it.
CREATE PROCEDURE er_internal.SelfTestResolution
    @Kind nvarchar(10)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Real jobs come first. Both settings end with this procedure.
    IF OBJECT_ID(N'sys.configurations') IS NOT NULL
    BEGIN
        SET DEADLOCK_PRIORITY LOW;
        SET LOCK_TIMEOUT 10000;
    END;

    DECLARE @StartedAt datetime2(3) = SYSUTCDATETIME(), @Result nvarchar(10), @Detail nvarchar(4000);
    DECLARE @Job nvarchar(128) = CONCAT(N'SelfTest ', CAST(NEWID() AS nvarchar(36)));
    DECLARE @OtherSource nvarchar(128) = @Job + N' other';

    BEGIN TRY
        BEGIN TRANSACTION;
        EXEC er.CreateJob @Job;

        IF @Kind = N'Table'
        BEGIN
            EXEC er.LoadTable @Job, N'er_internal.SelfTestPerson', N'RecordId';
            EXEC er.AddSource @Job, @Job;
        END
        ELSE
        BEGIN
            EXEC er.LoadTriples @Job, N'er_internal.SelfTestLeftGraph';
            EXEC er.LoadTriples @OtherSource, N'er_internal.SelfTestRightGraph';
            EXEC er.AddSource @Job, @Job;
            EXEC er.AddSource @Job, @OtherSource;
            EXEC er.SetOption @Job, N'Type', N'Person';
        END;

        EXEC er.Resolve @Job;
        EXEC er_internal.SelfTestEntities @Job, @Result OUTPUT, @Detail OUTPUT;
        ROLLBACK;
    END TRY
    BEGIN CATCH
        IF @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.SelfTestError @Result OUTPUT, @Detail OUTPUT;
    END CATCH;

    INSERT #er_SelfTestResult (Area, Name, Result, Milliseconds, Detail)
    VALUES (N'Resolution', @Kind, @Result, DATEDIFF(MILLISECOND, @StartedAt, SYSUTCDATETIME()), @Detail);
END;
