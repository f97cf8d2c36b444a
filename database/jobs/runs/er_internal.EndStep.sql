CREATE PROCEDURE er_internal.EndStep
    @JobId int,
    @RunId int,
    @Step nvarchar(40),
    @Rows bigint,
    @Unit nvarchar(40) = N'rows' -- What @Rows counts, for a step that is not a stage.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @StageNumber int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = @Step);
    SET @Unit = COALESCE((SELECT Unit FROM er_internal.Stage WHERE Name = @Step), @Unit);

    IF @Step = N'Profile'
        EXEC er_internal.NoteProfiledSources @JobId;

    IF @StageNumber IS NOT NULL
        UPDATE er_internal.Job SET CompletedStage = @StageNumber WHERE JobId = @JobId;

    UPDATE er_internal.RunStep
    SET EndedAt = SYSUTCDATETIME(), RowsProduced = @Rows
    WHERE RunId = @RunId AND Step = @Step AND EndedAt IS NULL;

    DECLARE @Message nvarchar(200) = CONCAT(@Step, N': ', @Rows, N' ', @Unit);
    EXEC er_internal.Say @Message;
END;
