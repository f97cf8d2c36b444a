-- Finds the source of a record that a person named. Of two sources that both have the id, the left side means the first.
CREATE PROCEDURE er_internal.RequireRecord
    @JobId int,
    @Source nvarchar(4000),
    @RecordId nvarchar(4000),
    @Side nvarchar(5),
    @MayBeGone bit,
    @SourceId int OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @NamedSourceId int;
    IF @Source IS NOT NULL
        EXEC er_internal.RequireSource @Source, @NamedSourceId OUTPUT;

    DECLARE @Holders int, @Position int;

    SELECT @Holders = COUNT(*), @Position = CASE WHEN @Side = N'Left' THEN MIN(js.Position) ELSE MAX(js.Position) END
    FROM er_internal.JobSource AS js
    WHERE js.JobId = @JobId
        AND js.SourceId = COALESCE(@NamedSourceId, js.SourceId)
        AND EXISTS
        (
            SELECT 1
            FROM
            (
                SELECT SourceId FROM er_internal.Record WHERE RecordId = @RecordId
                UNION ALL
                SELECT SourceId FROM er_internal.DecidedRecord WHERE @MayBeGone = 1 AND JobId = @JobId AND RecordId = @RecordId
            ) AS holder
            WHERE holder.SourceId = js.SourceId
        );

    IF @Holders = 0 AND @Source IS NULL
        EXEC er_internal.Fail 51320, N'The job has no record with the id {0}.', @RecordId;
    IF @Holders = 0
        EXEC er_internal.Fail 51320, N'The job has no record with the id {0} in the source {1}.', @RecordId, @Source;

    IF @Holders > 1 AND (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 2
        EXEC er_internal.Fail 51321, N'Several of the job''s sources have the id {0}. Give @LeftSource and @RightSource.', @RecordId;

    SET @SourceId = (SELECT SourceId FROM er_internal.JobSource WHERE JobId = @JobId AND Position = @Position);
END;
