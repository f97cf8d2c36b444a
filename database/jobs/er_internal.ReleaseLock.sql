CREATE PROCEDURE er_internal.ReleaseLock
    @Kind nvarchar(10),
    @Name nvarchar(128)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Resource nvarchar(255) = CONCAT(N'er ', @Kind, N' ', @Name);
    EXEC sys.sp_releaseapplock @Resource = @Resource, @LockOwner = 'Session';
END;
