-- Claims a job or a source for this session, without waiting.
CREATE PROCEDURE er_internal.TakeLock
    @Kind nvarchar(10),
    @Name nvarchar(128)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Resource nvarchar(255) = CONCAT(N'er ', @Kind, N' ', @Name), @Result int;
    EXEC @Result = sys.sp_getapplock @Resource = @Resource, @LockMode = 'Exclusive', @LockOwner = 'Session', @LockTimeout = 0;

    IF @Result < 0
        EXEC er_internal.Fail 52001, N'Another session is working on {0}. Try again when it has finished.', @Name;
END;
