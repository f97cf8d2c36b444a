-- Replaces the labelled pairs that a job was given by er.Train with a job file's.
CREATE PROCEDURE er_internal.AdoptTrainingLabels
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.TrainingLabel WHERE JobId = @JobId;

    INSERT er_internal.TrainingLabel (JobId, LeftKey, RightKey, IsMatch)
    SELECT @JobId, LowKey, HighKey, MIN(CAST(IsSame AS int))
    FROM er_internal.FilePairs(@JobId, @Items)
    WHERE LowKey < HighKey AND IsStranger = 0
    GROUP BY LowKey, HighKey;

    EXEC er_internal.Invalidate @JobId, N'Train';
    EXEC er_internal.ReportUnmatchedPairs @JobId, @Items, N'training labels', N'Those are left out.';
END;
