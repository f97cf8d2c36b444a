-- Claims something for this session. A busy job is an error at once; anything else is waited for.
-- Inside a transaction the claim ends with it, so that nobody runs on work that is not yet committed.
CREATE PROCEDURE er_internal.TakeLock
    @Kind nvarchar(10),
    @Name nvarchar(128),
    @Mode varchar(32) = 'Exclusive'
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Resource nvarchar(255) = CONCAT(N'er ', @Kind, N' ', RTRIM(@Name)), @Result int;
    DECLARE @Owner varchar(32) = CASE WHEN @@TRANCOUNT > 0 THEN 'Transaction' ELSE 'Session' END;

    -- A cancel skips CATCH blocks and so leaves the lock held. Taking it twice would need two releases.
    IF @Owner = 'Session' AND APPLOCK_MODE('public', @Resource, 'Session') = @Mode
        RETURN;

    EXEC @Result = sys.sp_getapplock @Resource = @Resource, @LockMode = @Mode, @LockOwner = @Owner, @LockTimeout = 0;
    IF @Result >= 0
        RETURN;

    IF @Kind = N'job'
        EXEC er_internal.Fail 52001, N'The job {0} is running in another session. Try again when it has finished.', @Name;

    DECLARE @Message nvarchar(200) = CONCAT(N'Waiting for another session to finish with ', @Name), @OneHour int = 3600000;
    EXEC er_internal.Say @Message;

    EXEC @Result = sys.sp_getapplock @Resource = @Resource, @LockMode = @Mode, @LockOwner = @Owner, @LockTimeout = @OneHour;
    IF @Result < 0
        EXEC er_internal.Fail 52002, N'Gave up waiting for another session to finish with {0}.', @Name;
END;
