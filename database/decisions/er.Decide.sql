-- Records that two records are the same or different. From the next run on, the results obey it.
CREATE PROCEDURE er.Decide
    @Job nvarchar(4000),
    @LeftId nvarchar(4000),
    @RightId nvarchar(4000),
    @IsSame bit,                        -- 1 for the same, 0 for different, NULL to withdraw the decision on this pair.
    @LeftSource nvarchar(4000) = NULL,  -- By default the job's first source that has the id.
    @RightSource nvarchar(4000) = NULL, -- By default the job's last source that has the id.
    @DecidedBy nvarchar(4000) = NULL    -- By default the login.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @LeftSourceId int, @RightSourceId int, @Left int, @Right int;

    SET @DecidedBy = COALESCE(@DecidedBy, SUSER_SNAME());
    EXEC er_internal.CheckName N'@DecidedBy', @DecidedBy;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    -- A decision can be withdrawn after its records have gone.
    DECLARE @MayBeGone bit = CASE WHEN @IsSame IS NULL THEN 1 ELSE 0 END;
    EXEC er_internal.RequireRecord @JobId, @LeftSource, @LeftId, N'Left', @MayBeGone, @LeftSourceId OUTPUT;
    EXEC er_internal.RequireRecord @JobId, @RightSource, @RightId, N'Right', @MayBeGone, @RightSourceId OUTPUT;

    IF @LeftSourceId = @RightSourceId AND @LeftId = @RightId COLLATE Latin1_General_100_BIN2
        EXEC er_internal.Fail 51322, N'Both sides are the record {0}. Name two records.', @LeftId;

    IF @IsSame IS NOT NULL
        EXEC er_internal.RefuseRenumberedSource @JobId, @LeftSourceId, @RightSourceId;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'decisions', @Job;
        EXEC er_internal.FollowDecidedRecords @JobId;

        EXEC er_internal.EnrolDecidedRecord @JobId, @LeftSourceId, @LeftId, @Left OUTPUT;
        EXEC er_internal.EnrolDecidedRecord @JobId, @RightSourceId, @RightId, @Right OUTPUT;
        EXEC er_internal.NoteDecidedValues @JobId;

        IF @IsSame IS NULL
            EXEC er_internal.WithdrawDecision @JobId, @Left, @Right, @DecidedBy;
        ELSE
            EXEC er_internal.AddDecision @JobId, @Left, @Right, @IsSame, @DecidedBy;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
