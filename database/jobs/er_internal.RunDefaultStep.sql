CREATE PROCEDURE er_internal.RunDefaultStep
    @JobId int,
    @RunId int,
    @StageNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Step nvarchar(40), @Procedure nvarchar(200), @Rows bigint;
    SELECT @Step = Name, @Procedure = DefaultProcedure FROM er_internal.Stage WHERE StageNumber = @StageNumber;

    EXEC er_internal.BeginStep @JobId, @RunId, @Step;
    EXEC @Procedure @JobId, @Rows OUTPUT;
    EXEC er_internal.EndStep @JobId, @RunId, @Step, @Rows;
END;
