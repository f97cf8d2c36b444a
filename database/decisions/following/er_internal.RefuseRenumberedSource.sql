-- Whoever decides has seen the last run's rows, and after a load their numbers may mean others.
CREATE PROCEDURE er_internal.RefuseRenumberedSource
    @JobId int,
    @LeftSourceId int,
    @RightSourceId int
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Source nvarchar(128) =
    (
        SELECT MIN(s.Name)
        FROM er_internal.JobSource AS js
        JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
        CROSS APPLY er_internal.OptionValue(@JobId, N'Ids', js.SourceId, NULL) AS ids
        WHERE js.JobId = @JobId AND js.SourceId IN (@LeftSourceId, @RightSourceId) AND js.SourceVersion <> s.Version AND ids.Value = N'RowNumbers'
    );
    IF @Source IS NOT NULL
        EXEC er_internal.Fail 51650, N'The ids of {0} are row numbers, and it has changed since the last run. Run the job before deciding.', @Source;
END;
