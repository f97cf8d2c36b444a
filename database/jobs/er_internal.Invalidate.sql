-- Marks a stage, and so every later one, as out of date.
CREATE PROCEDURE er_internal.Invalidate
    @JobId int,
    @Stage nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Before int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = @Stage) - 1;
    UPDATE er_internal.Job SET CompletedStage = @Before WHERE JobId = @JobId AND CompletedStage > @Before;

    IF @Stage = N'Profile'
        UPDATE er_internal.Job SET NeedsFullPublish = 1 WHERE JobId = @JobId;
END;
