-- Waits until no other session is building the source's index, and keeps them out until the caller's transaction ends.
CREATE PROCEDURE er_internal.LockMentionIndex
    @SourceId int
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Resource nvarchar(255) = CONCAT(N'er mentions ', @SourceId), @Result int;
    EXEC @Result = sys.sp_getapplock @Resource = @Resource, @LockMode = 'Exclusive', @LockOwner = 'Transaction';

    IF @Result < 0
        EXEC er_internal.Fail 52400, N'Another session is indexing the source''s names. Try again when it has finished.';
END;
