-- Refuses a number that is NULL or out of range.
CREATE PROCEDURE er_internal.CheckRange
    @Parameter nvarchar(128),
    @Value float,
    @Minimum float,
    @Maximum float = NULL
AS
BEGIN
    SET NOCOUNT ON;

    IF @Value >= @Minimum AND @Value <= COALESCE(@Maximum, @Value)
        RETURN;

    DECLARE @Range nvarchar(100) = CONCAT(@Minimum, COALESCE(N' to ' + CAST(@Maximum AS nvarchar(30)), N' or more'));
    DECLARE @Given nvarchar(30) = CAST(@Value AS nvarchar(30));
    EXEC er_internal.Fail 51104, N'{0} takes a number in the range {1}, not {2}.', @Parameter, @Range, @Given;
END;
