-- Ends a claim that er_internal.TakeLock made outside a transaction, if there is one.
CREATE PROCEDURE er_internal.ReleaseLock
    @Kind nvarchar(10),
    @Name nvarchar(128)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Resource nvarchar(255) = CONCAT(N'er ', @Kind, N' ', RTRIM(@Name));

    IF XACT_STATE() <> -1 AND APPLOCK_MODE('public', @Resource, 'Session') <> 'NoLock'
        EXEC sys.sp_releaseapplock @Resource = @Resource, @LockOwner = 'Session';
END;
