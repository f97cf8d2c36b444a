-- Empties everything of a job that a full run rebuilds. A test checks this list against the catalogue.
CREATE PROCEDURE er_internal.DeleteWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.Invalidate @JobId, N'Profile';

    DELETE er_internal.ClusterMember WHERE JobId = @JobId;
    DELETE er_internal.DroppedPair WHERE JobId = @JobId;
    DELETE er_internal.PairScore WHERE JobId = @JobId;
    DELETE er_internal.CandidatePair WHERE JobId = @JobId;
    DELETE er_internal.JobRecord WHERE JobId = @JobId;
    DELETE er_internal.MissingValue WHERE JobId = @JobId;
    DELETE er_internal.Placeholder WHERE JobId = @JobId;
    DELETE er_internal.PropertyProfile WHERE JobId = @JobId;
    DELETE er_internal.Attribute WHERE JobId = @JobId;
END;
