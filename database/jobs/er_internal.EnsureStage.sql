-- Runs, in the default way, each stage up to @Stage that is out of date.
CREATE PROCEDURE er_internal.EnsureStage
    @JobId int,
    @RunId int,
    @Stage nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.NoticeDecisions @JobId;

    IF EXISTS
    (
        SELECT 1
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND COALESCE(js.SourceVersion, -1) <> s.Version
    )
        EXEC er_internal.Invalidate @JobId, N'Profile';

    DECLARE @Last int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = @Stage);
    DECLARE @Next int = (SELECT CompletedStage + 1 FROM er_internal.Job WHERE JobId = @JobId);
    DECLARE @Step nvarchar(40), @Procedure nvarchar(200), @Rows bigint;

    WHILE @Next <= @Last
    BEGIN
        SELECT @Step = Name, @Procedure = DefaultProcedure FROM er_internal.Stage WHERE StageNumber = @Next;

        EXEC er_internal.BeginStep @JobId, @RunId, @Step;
        EXEC @Procedure @JobId, @Rows OUTPUT;
        EXEC er_internal.EndStep @JobId, @RunId, @Step, @Rows;

        SET @Next += 1;
    END;
END;
