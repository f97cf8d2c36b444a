-- Deletes what er_internal.PrepareGraphs found.
CREATE PROCEDURE er_internal.ClearGraphProfile
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobNode WHERE JobId = @JobId;
    DELETE er_internal.Superclass WHERE JobId = @JobId;
    DELETE er_internal.SameNode WHERE JobId = @JobId;
    DELETE er_internal.StatedPair WHERE JobId = @JobId;
    DELETE er_internal.Alignment WHERE JobId = @JobId AND Origin <> N'Manual';
END;
