-- Checks the @Method and @Key of er.Block, and supplies the default method.
CREATE PROCEDURE er_internal.ChooseMethods
    @JobId int,
    @Method nvarchar(4000) OUTPUT,
    @Key nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @Key IS NOT NULL AND NOT EXISTS (SELECT 1 FROM er_internal.BlockingKeyPart WHERE JobId = @JobId AND KeyName = @Key)
        EXEC er_internal.Fail 51102, N'The job has no blocking key named {0}. er.Keys lists the keys.', @Key;

    SET @Method = COALESCE(@Method, (SELECT Method FROM er_internal.DefaultBlocking WHERE JobId = @JobId));

    DECLARE @Unknown nvarchar(4000) =
    (
        SELECT MIN(TRIM(s.value))
        FROM STRING_SPLIT(@Method, N',') AS s
        WHERE NOT EXISTS (SELECT 1 FROM er_internal.Method AS m WHERE m.Kind = N'Block' AND LOWER(m.Name) = LOWER(TRIM(s.value)))
    );
    IF @Unknown IS NOT NULL
        EXEC er_internal.RequireMethod N'Block', N'@Method', @Unknown;
END;
