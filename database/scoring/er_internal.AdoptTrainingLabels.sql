-- Replaces the labelled pairs that a job was given by er.Train with a job file's.
CREATE PROCEDURE er_internal.AdoptTrainingLabels
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.TrainingLabel WHERE JobId = @JobId;

    INSERT er_internal.TrainingLabel (JobId, LeftKey, RightKey, IsMatch)
    SELECT @JobId, LowKey, HighKey, MIN(CAST(IsSame AS int)) FROM er_internal.FilePairs(@Items) WHERE LowKey < HighKey GROUP BY LowKey, HighKey;

    EXEC er_internal.Invalidate @JobId, N'Train';
    EXEC er_internal.ReportAbsentPairs @Items, N'training labels', N'They are left out.';
END;
