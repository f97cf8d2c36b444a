-- Marks the stages up to @Stage as up to date, and the later ones as not.
CREATE PROCEDURE er_internal.SetCompletedStage
    @JobId int,
    @Stage nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.Job
    SET CompletedStage = (SELECT StageNumber FROM er_internal.Stage WHERE Name = @Stage)
    WHERE JobId = @JobId;
END;
