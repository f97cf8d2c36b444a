-- Deletes every row of a job. A test checks this list against the catalogue.
CREATE PROCEDURE er_internal.DeleteJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.DeleteWork @JobId;
    EXEC er_internal.DropMethodState @JobId;

    DELETE er_internal.PublishedSource WHERE JobId = @JobId;
    DELETE er_internal.PublishedAttribute WHERE JobId = @JobId;
    DELETE er_internal.EntityMember WHERE JobId = @JobId;
    DELETE er_internal.EntityLink WHERE JobId = @JobId;
    DELETE er_internal.GoldenValue WHERE JobId = @JobId;
    DELETE er_internal.EntityEvent WHERE JobId = @JobId;
    DELETE er_internal.FormerEntity WHERE JobId = @JobId;

    DELETE er_internal.TrainingLabel WHERE JobId = @JobId;
    DELETE er_internal.ReviewPair WHERE JobId = @JobId;
    DELETE er_internal.Decision WHERE JobId = @JobId;
    DELETE er_internal.DecidedRecord WHERE JobId = @JobId;

    DELETE er_internal.Finding WHERE JobId = @JobId;
    DELETE er_internal.RunStep WHERE RunId IN (SELECT RunId FROM er_internal.Run WHERE JobId = @JobId);
    DELETE er_internal.Run WHERE JobId = @JobId;
    DELETE er_internal.Alignment WHERE JobId = @JobId;
    DELETE er_internal.JobRule WHERE JobId = @JobId;
    DELETE er_internal.JobOption WHERE JobId = @JobId;
    DELETE er_internal.JobSource WHERE JobId = @JobId;
    DELETE er_internal.Job WHERE JobId = @JobId;
END;
