-- Logs the start of a step. A stage is out of date from here until er_internal.EndStep, so a failure leaves it to be redone.
CREATE PROCEDURE er_internal.BeginStep
    @JobId int,
    @RunId int,
    @Step nvarchar(40)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.Invalidate @JobId, @Step;
    DELETE er_internal.Finding WHERE JobId = @JobId AND Stage = @Step;

    INSERT er_internal.RunStep (RunId, StepNumber, Step, StartedAt)
    SELECT @RunId, COUNT(*) + 1, @Step, SYSUTCDATETIME() FROM er_internal.RunStep WHERE RunId = @RunId;
END;
