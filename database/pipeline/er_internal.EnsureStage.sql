-- Runs, in the default way, each stage up to @Stage that is out of date.
CREATE PROCEDURE er_internal.EnsureStage
    @JobId int,
    @RunId int,
    @Stage nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Last int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = @Stage);

    EXEC er_internal.NoticeDecisions @JobId;
    EXEC er_internal.NoticeOldModel @JobId;

    IF EXISTS
    (
        SELECT 1
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        WHERE js.JobId = @JobId AND COALESCE(js.SourceVersion, -1) <> s.Version
    )
        EXEC er_internal.CatchUp @JobId, @RunId, @Last;

    DECLARE @Next int = (SELECT CompletedStage + 1 FROM er_internal.Job WHERE JobId = @JobId);

    WHILE @Next <= @Last
    BEGIN
        EXEC er_internal.RunDefaultStep @JobId, @RunId, @Next;
        SET @Next += 1;
    END;
END;
