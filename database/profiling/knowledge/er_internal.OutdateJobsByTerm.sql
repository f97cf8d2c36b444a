-- Call it in the transaction that changes a term. Any column of words may be read differently, or be found to mean something else.
CREATE PROCEDURE er_internal.OutdateJobsByTerm
    @Kind nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int = (SELECT MIN(JobId) FROM er_internal.Job), @Job nvarchar(128);

    WHILE @JobId IS NOT NULL
    BEGIN
        SET @Job = (SELECT Name FROM er_internal.Job WHERE JobId = @JobId);
        EXEC er_internal.TakeLock N'job', @Job;

        IF @Kind = N'Column' OR EXISTS
        (
            SELECT 1
            FROM er_internal.PropertyProfile
            WHERE JobId = @JobId AND (Comparison IN (N'Name', N'Text', N'Address') OR Meaning IN (N'HouseNumber', N'Unit', N'Quantity'))
        )
            EXEC er_internal.Invalidate @JobId, N'Profile';

        SET @JobId = (SELECT MIN(JobId) FROM er_internal.Job WHERE JobId > @JobId);
    END;
END;
