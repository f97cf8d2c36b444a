-- Checks that a blocking method or a strategy exists, and gives it its own spelling.
CREATE PROCEDURE er_internal.RequireMethod
    @Kind nvarchar(10),
    @Parameter nvarchar(128),
    @Name nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Found nvarchar(128) = (SELECT Name FROM er_internal.Method WHERE Kind = @Kind AND LOWER(Name) = LOWER(@Name));

    IF @Found IS NULL
    BEGIN
        DECLARE @Names nvarchar(4000) = (SELECT STRING_AGG(Name, N', ') FROM er_internal.Method WHERE Kind = @Kind);
        EXEC er_internal.Fail 51105, N'{0} takes one of {1}, not {2}.', @Parameter, @Names, @Name;
    END;

    SET @Name = @Found;
END;
