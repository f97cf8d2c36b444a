-- Calls a blocking method or a strategy by name. Dynamic SQL ends the ownership chain, so the role that runs jobs
-- is granted EXECUTE on these procedures.
CREATE PROCEDURE er_internal.RunMethod
    @Kind nvarchar(10),
    @Name nvarchar(100),
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Sql nvarchar(400) = N'EXEC er_internal.' + QUOTENAME(@Kind + N'_' + @Name) + N' @JobId, @CallNumber;';
    EXEC sys.sp_executesql @Sql, N'@JobId int, @CallNumber int', @JobId, @CallNumber;
END;
