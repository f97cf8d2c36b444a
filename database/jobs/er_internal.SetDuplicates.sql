-- Records a verdict on whether sources have duplicates. Each list is of source ids with commas between, or NULL.
CREATE PROCEDURE er_internal.SetDuplicates
    @JobId int,
    @SourcesWith nvarchar(4000),
    @SourcesWithout nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.JobSource
    SET HasDuplicates = 1
    WHERE JobId = @JobId AND SourceId IN (SELECT CAST(value AS int) FROM STRING_SPLIT(@SourcesWith, N','));

    UPDATE er_internal.JobSource
    SET HasDuplicates = 0
    WHERE JobId = @JobId AND SourceId IN (SELECT CAST(value AS int) FROM STRING_SPLIT(@SourcesWithout, N','));
END;
