-- Empties everything of a job that a full run rebuilds. A test checks this list against the catalogue.
CREATE PROCEDURE er_internal.DeleteWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.Invalidate @JobId, N'Profile';
    EXEC er_internal.ClearCandidates @JobId;
    EXEC er_internal.DropJobGraphs @JobId;

    DELETE er_internal.ClusterMember WHERE JobId = @JobId;
    DELETE er_internal.TokenBlockLimit WHERE JobId = @JobId;
    DELETE er_internal.LabelWeight WHERE JobId = @JobId;
    DELETE er_internal.ModelLevel WHERE JobId = @JobId;
    DELETE er_internal.ModelClass WHERE JobId = @JobId;
    DELETE er_internal.ChanceLevel WHERE JobId = @JobId;
    DELETE er_internal.JobRecord WHERE JobId = @JobId;
    DELETE er_internal.JobProfile WHERE JobId = @JobId;
    DELETE er_internal.Frequency WHERE JobId = @JobId;
    DELETE er_internal.MissingValue WHERE JobId = @JobId;
    DELETE er_internal.Placeholder WHERE JobId = @JobId;
    DELETE er_internal.PropertyProfile WHERE JobId = @JobId;
    DELETE er_internal.Attribute WHERE JobId = @JobId;
END;
