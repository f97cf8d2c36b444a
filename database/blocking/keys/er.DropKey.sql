-- Removes a blocking key, or a matching key, which goes by the name of its property. er.Keys lists them.
CREATE PROCEDURE er.DropKey
    @Job nvarchar(4000),
    @Key nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er.Keys WHERE Job = @Job AND KeyName = @Key)
        EXEC er_internal.Fail 51102, N'The job has no key named {0}. er.Keys lists the keys.', @Key;

    BEGIN TRANSACTION;
    EXEC er_internal.TakeLock N'job', @Job;

    DELETE er_internal.BlockingKeyPart WHERE JobId = @JobId AND KeyName = @Key;
    DELETE er_internal.MatchingKey WHERE JobId = @JobId AND Property = @Key;
    DELETE er_internal.BlockingCall WHERE JobId = @JobId AND KeyName = @Key;

    EXEC er_internal.Invalidate @JobId, N'Block';

    COMMIT;
END;
