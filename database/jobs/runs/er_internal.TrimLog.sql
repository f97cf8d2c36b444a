-- Deletes a job's runs that are older than @KeepLogDays, except @RunId. NULL keeps them all.
CREATE PROCEDURE er_internal.TrimLog
    @JobId int,
    @RunId int,
    @KeepLogDays int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Cutoff datetime2(3) = DATEADD(DAY, -@KeepLogDays, SYSUTCDATETIME());

    DELETE s
    FROM er_internal.RunStep AS s
    JOIN er_internal.Run AS r ON r.RunId = s.RunId
    WHERE r.JobId = @JobId AND r.StartedAt <= @Cutoff;

    DELETE er_internal.Run WHERE JobId = @JobId AND StartedAt <= @Cutoff AND RunId <> @RunId;
END;
