-- Says how many of a job file's pairs name a record that is not loaded. Many such mean that the ids differ between the databases.
CREATE PROCEDURE er_internal.ReportAbsentPairs
    @Items nvarchar(max),
    @Noun nvarchar(30),
    @Consequence nvarchar(100)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Message nvarchar(300);

    SELECT @Message = CONCAT(
        SUM(IIF(LowKey IS NULL OR HighKey IS NULL, 1, 0)), N' of the file''s ', COUNT(*), N' ', @Noun, N' name a record that is not loaded here. ', @Consequence)
    FROM er_internal.FilePairs(@Items)
    HAVING SUM(IIF(LowKey IS NULL OR HighKey IS NULL, 1, 0)) > 0;

    IF @Message IS NOT NULL
        EXEC er_internal.Say @Message;
END;
