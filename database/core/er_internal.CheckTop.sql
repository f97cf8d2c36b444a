CREATE PROCEDURE er_internal.CheckTop
    @Top int
AS
BEGIN
    SET NOCOUNT ON;

    IF @Top IS NULL OR @Top < 1
        EXEC er_internal.Fail 51410, N'@Top must be 1 or more, not {0}.', @Top;
END;
