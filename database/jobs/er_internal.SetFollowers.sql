-- Records that sources were found to follow a reference list. NULL takes back all such findings.
CREATE PROCEDURE er_internal.SetFollowers
    @JobId int,
    @Sources nvarchar(4000) -- Their ids, with commas between.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @Sources IS NOT NULL
        UPDATE er_internal.JobSource
        SET HasDuplicates = 1, IsFollower = 1
        WHERE JobId = @JobId AND SourceId IN (SELECT CAST(value AS int) FROM STRING_SPLIT(@Sources, N','));
    ELSE IF NOT EXISTS (SELECT 1 FROM er_internal.JobOption WHERE JobId = @JobId AND Name = N'Reference' AND Value = N'Yes')
        UPDATE er_internal.JobSource SET HasDuplicates = 0, IsFollower = NULL WHERE JobId = @JobId AND IsFollower = 1;
END;
