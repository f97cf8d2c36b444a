CREATE PROCEDURE er_internal.RequireSource
    @Source nvarchar(4000),
    @SourceId int OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    SET @SourceId = (SELECT SourceId FROM er_internal.Source WHERE Name = @Source);

    IF @SourceId IS NULL
        EXEC er_internal.Fail 51002, N'There is no source named {0}. er.Sources lists the sources.', @Source;
END;
