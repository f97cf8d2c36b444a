-- Finds the records that are the same thing, and publishes er.Entities, er.Links and er.GoldenValues.
CREATE PROCEDURE er.Resolve
    @Job nvarchar(4000),                  -- Created if it is new. A later call works only on what has changed.
    @Table nvarchar(4000) = NULL,         -- Read, each time that it is given, into a source of that name.
    @OtherTable nvarchar(4000) = NULL,    -- A second table, to link to the first.
    @IdColumn nvarchar(4000) = NULL,      -- By default the primary key.
    @Retrain bit = 0,                     -- 1 learns the model afresh and compares everything again. Entity ids are kept.
    @OtherIdColumn nvarchar(4000) = NULL, -- The id of @OtherTable. By default as @IdColumn.
    @Columns nvarchar(4000) = NULL,       -- The only columns to compare, with commas between. The job keeps it; N'' clears it.
    @IgnoreColumns nvarchar(4000) = NULL, -- Columns not to compare, likewise.
    @Options nvarchar(max) = NULL,        -- Options to set first, such as N'Threshold=0.9; email.Role=Ignore'.
    @Reload bit = NULL                    -- Without @Table: 1 reads the job's tables again, and 0 uses them as last loaded.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int, @IsNewJob bit = 0;

    EXEC er_internal.CheckName N'@Job', @Job;
    IF @Table IS NULL AND COALESCE(@OtherTable, @IdColumn) IS NOT NULL
        EXEC er_internal.Fail 51300, N'@OtherTable and @IdColumn need @Table.';
    IF @OtherTable IS NULL AND @OtherIdColumn IS NOT NULL
        EXEC er_internal.Fail 51300, N'@OtherIdColumn needs @OtherTable.';
    IF @Table IS NOT NULL AND @Reload IS NOT NULL
        EXEC er_internal.Fail 51654, N'Give @Table or @Reload, not both. @Table is always read.';

    EXEC er_internal.TakeLock N'job', @Job;

    BEGIN TRY
        IF @Table IS NOT NULL AND NOT EXISTS (SELECT 1 FROM er_internal.Job WHERE Name = @Job)
        BEGIN
            EXEC er.CreateJob @Job;
            SET @IsNewJob = 1;
        END;

        EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
        EXEC er_internal.LogRun @JobId, N'Resolve', @RunId OUTPUT;

        IF @Table IS NOT NULL
            EXEC er_internal.LoadJobTables @Job, @JobId, @RunId, @Table, @OtherTable, @IdColumn, @OtherIdColumn;
        ELSE IF @Reload = 1
            EXEC er_internal.ReloadJobTables @Job, @JobId, @RunId;
        ELSE IF @Reload IS NULL
            EXEC er_internal.SayTablesUnread @Job;

        IF COALESCE(@Columns, @IgnoreColumns, @Options) IS NOT NULL
            EXEC er_internal.SetOptions @Job, @Options, @Columns, @IgnoreColumns;

        EXEC er_internal.HoldSources @Job, 1;
        EXEC er_internal.IgnoreEntityIdColumns @Job, @JobId;

        IF @Retrain = 1
            EXEC er_internal.Invalidate @JobId, N'Profile';

        EXEC er_internal.EnsureStage @JobId, @RunId, N'Publish';
        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;

        -- A first call whose table was refused leaves no job behind.
        IF @IsNewJob = 1 AND XACT_STATE() <> -1
            IF NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId)
                EXEC er_internal.DeleteJob @JobId;

        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
