-- Sends a line of progress at once. The text is an argument, so a percent sign in it is harmless.
CREATE PROCEDURE er_internal.Say
    @Message nvarchar(2000)
AS
BEGIN
    RAISERROR(N'%s', 0, 1, @Message) WITH NOWAIT;
END;
